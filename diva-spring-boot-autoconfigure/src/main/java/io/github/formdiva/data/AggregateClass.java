package io.github.formdiva.data;

import io.github.formdiva.value.bean.Property;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Version;
import org.springframework.data.domain.Persistable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * What the annotations of one class say.
 *
 * @param isMapped whether anything shows that Spring Data stores it. A child without an id may have no annotation.
 */
record AggregateClass(
        @Nullable AccessibleObject id, @Nullable AccessibleObject version, boolean isMapped) {

    static final AggregateClass PLAIN = new AggregateClass(null, null, false);

    private static final String TABLE = "org.springframework.data.relational.core.mapping.Table";

    static AggregateClass of(Class<?> type) {
        MergedAnnotations annotations = MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.SUPERCLASS);
        if (type.getName().startsWith("java.")
                || annotations.isPresent("jakarta.persistence.Entity")
                || annotations.isPresent("jakarta.persistence.Embeddable")) {
            return PLAIN;
        }
        List<AccessibleObject> members = new ArrayList<>();
        ReflectionUtils.doWithFields(type, members::add);
        ReflectionUtils.doWithMethods(type, members::add, method -> method.getParameterCount() == 0);
        AccessibleObject id = find(members, Id.class);
        return new AggregateClass(id, find(members, Version.class), id != null || annotations.isPresent(TABLE));
    }

    private static @Nullable AccessibleObject find(List<AccessibleObject> members, Class<? extends Annotation> kind) {
        return members.stream()
                .filter(member -> AnnotatedElementUtils.isAnnotated(member, kind) && member.trySetAccessible())
                .findFirst()
                .orElse(null);
    }

    static boolean is(@Nullable AccessibleObject member, Property property) {
        return member instanceof Method getter
                ? property.name().equals(nameOf(getter))
                : member != null && member.equals(property.field());
    }

    private static String nameOf(Method getter) {
        return StringUtils.uncapitalizeAsProperty(getter.getName().replaceFirst("^get(?=\\p{Lu})", ""));
    }

    static @Nullable Object raw(@Nullable AccessibleObject member, Object owner) {
        if (member instanceof Method getter) {
            return ReflectionUtils.invokeMethod(getter, owner);
        }
        return member instanceof Field field ? ReflectionUtils.getField(field, owner) : null;
    }

    /** Null for the zero that a primitive starts with, too. */
    static @Nullable Object read(@Nullable AccessibleObject member, Object owner) {
        Object value = raw(member, owner);
        boolean isPrimitive = member instanceof Method getter
                ? getter.getReturnType().isPrimitive()
                : member instanceof Field field && field.getType().isPrimitive();
        return isPrimitive && value instanceof Number number && number.longValue() == 0 ? null : value;
    }

    /** As a repository decides between an insert and an update. */
    boolean isNew(Object owner) {
        return id != null
                && (owner instanceof Persistable<?> own
                        ? own.isNew()
                        : read(version != null ? version : id, owner) == null);
    }
}
