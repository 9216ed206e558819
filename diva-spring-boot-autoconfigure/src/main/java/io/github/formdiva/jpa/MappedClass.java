package io.github.formdiva.jpa;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.MappedSuperclass;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class's place in JPA.
 *
 * @param hierarchy the class and its ancestors, nearest first, as far as they are mapped; a proxy's own class is not
 * @param entity the nearest of them that is an entity
 */
record MappedClass(
        List<Class<?>> hierarchy,
        @Nullable Class<?> entity,
        boolean embeddable,
        @Nullable EntityId id) {

    static MappedClass of(Class<?> type) {
        List<Class<?>> hierarchy = Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
                .filter(each -> Stream.of(Entity.class, MappedSuperclass.class, Embeddable.class)
                        .anyMatch(each::isAnnotationPresent))
                .toList();
        return new MappedClass(
                hierarchy,
                nearest(hierarchy, Entity.class),
                nearest(hierarchy, Embeddable.class) != null,
                EntityId.find(hierarchy));
    }

    static @Nullable Class<?> nearest(List<Class<?>> hierarchy, Class<? extends Annotation> annotation) {
        return hierarchy.stream()
                .filter(each -> each.isAnnotationPresent(annotation))
                .findFirst()
                .orElse(null);
    }
}
