package io.github.formdiva.jpa;

import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The annotations that have a value filled in on saving. They go by name, since their libraries may be absent. */
final class Generators {

    private static final Set<String> NAMES = Set.of(
            "jakarta.persistence.GeneratedValue",
            "org.hibernate.annotations.Formula",
            "org.hibernate.annotations.IdGeneratorType",
            "org.hibernate.annotations.ValueGenerationType",
            "org.springframework.data.annotation.CreatedBy",
            "org.springframework.data.annotation.CreatedDate",
            "org.springframework.data.annotation.LastModifiedBy",
            "org.springframework.data.annotation.LastModifiedDate");

    private Generators() {}

    static boolean anyIn(List<Annotation> annotations) {
        return annotations.stream()
                .anyMatch(annotation -> isListed(annotation)
                        || Arrays.stream(annotation.annotationType().getAnnotations())
                                .anyMatch(Generators::isListed));
    }

    private static boolean isListed(Annotation annotation) {
        return NAMES.contains(annotation.annotationType().getName());
    }
}
