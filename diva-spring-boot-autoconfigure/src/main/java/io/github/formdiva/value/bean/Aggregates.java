package io.github.formdiva.value.bean;

import io.github.formdiva.error.UsageException;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * What Diva asks of Spring Data, about classes that JPA does not map. The defaults apply without it. No session tracks
 * these objects, so they are copied and replaced like any bean, and are no entities to {@link Persistence}.
 */
public interface Aggregates {

    Aggregates NONE = new Aggregates() {};

    /** Whether the class is an aggregate, or a part of one, with an {@code @Id}. */
    default boolean hasId(Class<?> type) {
        return false;
    }

    /** Null for an object that has no such id, or none yet. */
    default @Nullable Object idOf(Object value) {
        return null;
    }

    /** Whether it has an {@code @Id}, and a repository would insert it. */
    default boolean isNew(Object value) {
        return false;
    }

    /** Whether the class shows that the application assigns this id. */
    default boolean isAssignedId(Property property) {
        return false;
    }

    /** Whether a private field may be read and written directly. */
    default boolean opens(Class<?> owner, Field field, boolean hasGetter) {
        return false;
    }

    default void describe(Property property, PropertyMetadata metadata) {}

    /** Whether the class is an {@code AggregateReference}. */
    default boolean isReference(Class<?> type) {
        return false;
    }

    /** The id in a reference or an aggregate; any other value as it is. */
    default Object idIn(Object value) {
        return value;
    }

    default Object referenceTo(Object id) {
        throw missing();
    }

    default Iterable<?> findAll(Class<?> type) {
        throw missing();
    }

    private static UsageException missing() {
        return new UsageException("options.missing", "Aggregates need Spring Data: add spring-boot-starter-data-jdbc");
    }
}
