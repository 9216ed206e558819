package io.github.formdiva.value.bean;

import io.github.formdiva.error.UsageException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What Diva asks of JPA. The defaults apply without it. */
public interface Persistence {

    Persistence NONE = new Persistence() {};

    /** Spring Data without JPA. */
    static Persistence of(Aggregates aggregates) {
        return new Persistence() {
            @Override
            public Aggregates aggregates() {
                return aggregates;
            }
        };
    }

    /** What Spring Data says about the classes that JPA does not map. */
    default Aggregates aggregates() {
        return Aggregates.NONE;
    }

    /** Whether the class is an entity, or a subclass or proxy of one. It is asked for every value, so keep it fast. */
    default boolean isEntity(Class<?> type) {
        return false;
    }

    /** Whether the class is an entity or embeddable, whose private fields are properties. */
    default boolean isPersistent(Class<?> type) {
        return false;
    }

    /** The object behind a proxy, loading it if need be; any other object as it is. */
    default Object unwrap(Object value) {
        return value;
    }

    /** False for a proxy or collection that would query the database when touched. */
    default boolean isLoaded(Object value) {
        return true;
    }

    /** The class that an unloaded proxy stands for. */
    default Class<?> classBehind(Object proxy) {
        return proxy.getClass();
    }

    /** The interfaces by which the provider knows its proxy or lazy collection. A stand-in for it has them too. */
    default List<Class<?>> proxyInterfaces(Object lazy) {
        return List.of();
    }

    /** What a stand-in answers to a method of those interfaces, given the proxy's answer and its own target. */
    default @Nullable Object standInAnswer(@Nullable Object answer, Supplier<Object> target) {
        return answer;
    }

    /** Those of an entity's fields that bytecode enhancement has yet to load. */
    default Set<String> unloadedFields(Object entity, List<Field> fields) {
        return Set.of();
    }

    /** Has the copy of such an entity ask the loader for each of these fields, when it is first read. */
    default void loadLazily(Object copy, Set<String> names, Function<String, @Nullable Object> loader) {}

    /** Whether the provider has added the field, to tie an entity to its session. A copy must not share it. */
    default boolean isProviderField(Field field) {
        return false;
    }

    /** Reads and writes the field so that the provider learns of it. */
    default FieldAccessor accessor(Field field) {
        return new FieldAccessor(field, null, null);
    }

    /** An entity's id, without loading a proxy; null for one that has none yet. */
    default @Nullable Object idOf(Object entity) {
        throw missing();
    }

    default Class<?> idType(Class<?> entityType) {
        throw missing();
    }

    /** The holders are the properties on the way to it, outermost first: they may override an embeddable's columns. */
    default void describe(List<Property> holders, Property property, PropertyMetadata metadata) {}

    default @Nullable Object find(Class<?> entityType, Object id) {
        throw missing();
    }

    /** The column at the end of these properties; null if unknown. It may throw {@link SchemaUnavailableException}. */
    default @Nullable ColumnSize column(List<Property> path) {
        return null;
    }

    /** The property paths in each unique key of an entity's tables. It may throw as {@link #column} does. */
    default List<List<String>> uniqueKeys(Class<?> entityType) {
        return List.of();
    }

    /** Whether a query can name the property of an entity or embeddable. It is asked at startup. */
    default boolean isStored(Property property) {
        return false;
    }

    /** Whether the database has an entity with these values, by property path, other than the one with the id. It does not flush. */
    default boolean isTaken(Class<?> entityType, Map<String, @Nullable Object> values, @Nullable Object ownId) {
        throw missing();
    }

    /** Whether a change to the stored entity would go unnoticed. The collection, if any, is one that is to hold it. */
    default boolean isDetached(Object entity, @Nullable Object collection) {
        return false;
    }

    /** Whether the entities of the class can be looked up. */
    default boolean manages(Class<?> entityType) {
        return false;
    }

    /** By a query, unlike {@link #find}, so that whatever filters the list of entities filters these. */
    default List<?> findAll(Class<?> entityType, List<Object> ids) {
        throw missing();
    }

    /** The same by another property. It may give more entities, if the property is no column. */
    default List<?> findAllBy(Class<?> entityType, String property, List<Object> values) {
        return search(entityType, property, "", 0, Integer.MAX_VALUE);
    }

    /** Loads an association of these entities, which have one class, in one query. It leaves detached ones alone. */
    default void fetch(List<Object> entities, Property association) {}

    /**
     * One query for a page of the entities whose label contains the text's words in any letter case, ordered by label and id.
     * An empty text matches all, and {@code Integer.MAX_VALUE} is no limit.
     */
    default List<?> search(Class<?> entityType, String labelPath, String text, int offset, int limit) {
        throw missing();
    }

    private static UsageException missing() {
        return new UsageException("jpa.missing", "Entities need JPA: add spring-boot-starter-data-jpa");
    }
}
