package io.github.formdiva.value;

import io.github.formdiva.error.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Diva asks of JPA. The defaults are the answers without it. */
public interface Persistence {

    Persistence NONE = new Persistence() {};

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

    /** An entity's id, without loading a proxy; null for one that has none yet. */
    default @Nullable Object idOf(Object entity) {
        throw missing();
    }

    default Class<?> idType(Class<?> entityType) {
        throw missing();
    }

    /** The holders are the properties on the way to it, outermost first: they may override an embeddable's columns. */
    default void describe(List<Property> holders, Property property, Facts facts) {}

    default @Nullable Object find(Class<?> entityType, Object id) {
        throw missing();
    }

    /**
     * One query for a page of the entities whose label contains the text in any letter case, ordered by label and id.
     * An empty text matches all, and {@code Integer.MAX_VALUE} is no limit.
     */
    default List<?> search(Class<?> entityType, String labelPath, String text, int offset, int limit) {
        throw missing();
    }

    private static UsageException missing() {
        return new UsageException("jpa.missing", "Entities need JPA: add spring-boot-starter-data-jpa");
    }
}
