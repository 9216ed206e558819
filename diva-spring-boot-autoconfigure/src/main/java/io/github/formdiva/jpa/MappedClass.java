package io.github.formdiva.jpa;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.MappedSuperclass;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What JPA's annotations say about a class.
 *
 * @param hierarchy the mapped ones among the class and its superclasses, nearest first; never a proxy class
 * @param entity the nearest of them that is an entity
 */
record MappedClass(
        List<Class<?>> hierarchy,
        @Nullable Class<?> entity,
        boolean embeddable,
        @Nullable EntityId id) {

    /** The annotations that generate a value on saving. Matched by name, since their libraries may be absent. */
    private static final Set<String> GENERATORS = Set.of(
            "jakarta.persistence.GeneratedValue",
            "org.hibernate.annotations.Formula",
            "org.hibernate.annotations.IdGeneratorType",
            "org.hibernate.annotations.ValueGenerationType",
            "org.springframework.data.annotation.CreatedBy",
            "org.springframework.data.annotation.CreatedDate",
            "org.springframework.data.annotation.LastModifiedBy",
            "org.springframework.data.annotation.LastModifiedDate");

    static MappedClass of(Class<?> type) {
        List<Class<?>> hierarchy = Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
                .filter(each -> Stream.of(Entity.class, MappedSuperclass.class, Embeddable.class)
                        .anyMatch(each::isAnnotationPresent))
                .toList();
        boolean embeddable = nearest(hierarchy, Embeddable.class) != null;
        return new MappedClass(hierarchy, nearest(hierarchy, Entity.class), embeddable, EntityId.find(hierarchy));
    }

    static @Nullable Class<?> nearest(List<Class<?>> hierarchy, Class<? extends Annotation> annotation) {
        return hierarchy.stream()
                .filter(each -> each.isAnnotationPresent(annotation))
                .findFirst()
                .orElse(null);
    }

    static boolean hasGenerator(List<Annotation> annotations) {
        return annotations.stream()
                .anyMatch(annotation -> isGenerator(annotation)
                        || Arrays.stream(annotation.annotationType().getAnnotations())
                                .anyMatch(MappedClass::isGenerator));
    }

    private static boolean isGenerator(Annotation annotation) {
        return GENERATORS.contains(annotation.annotationType().getName());
    }
}
