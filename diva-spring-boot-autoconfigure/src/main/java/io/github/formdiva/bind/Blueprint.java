package io.github.formdiva.bind;

import io.github.formdiva.value.Beans;
import io.github.formdiva.value.Property;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** What it takes to make and to copy the objects of one class. */
final class Blueprint {

    private final List<Field> fields = new ArrayList<>();
    private final boolean copyable;
    private final boolean immutable;
    private final boolean service;
    private final @Nullable Constructor<?> blank;
    private final @Nullable Creator creator;

    /** A constructor whose parameters are named after properties. */
    record Creator(Constructor<?> constructor, List<String> names) {}

    Blueprint(Class<?> type, Beans beans) {
        List<Field> declared = new ArrayList<>();
        // Hibernate's own fields tie an enhanced entity to its session.
        ReflectionUtils.doWithFields(
                type,
                declared::add,
                field -> !Modifier.isStatic(field.getModifiers())
                        && !field.getName().startsWith("$$_hibernate"));
        declared.stream().filter(Field::trySetAccessible).forEach(fields::add);
        boolean isProxy = Proxy.isProxyClass(type) || type.getName().contains(ClassUtils.CGLIB_CLASS_SEPARATOR);
        this.copyable = fields.size() == declared.size() && !isProxy && !type.isHidden();
        this.immutable = copyable
                && fields.stream()
                        .allMatch(field ->
                                Modifier.isFinal(field.getModifiers()) && BeanUtils.isSimpleValueType(field.getType()));
        this.service = type.getName().startsWith("org.springframework.")
                || (copyable && AnnotatedElementUtils.hasAnnotation(type, Component.class));
        List<Constructor<?>> constructors = Modifier.isAbstract(type.getModifiers())
                ? List.of()
                : Arrays.stream(type.getDeclaredConstructors())
                        .filter(constructor -> !constructor.isSynthetic() && constructor.trySetAccessible())
                        .toList();
        this.blank = constructors.stream()
                .filter(constructor -> constructor.getParameterCount() == 0)
                .findFirst()
                .orElse(null);
        this.creator = creator(type, constructors, beans);
    }

    private static @Nullable Creator creator(Class<?> type, List<Constructor<?>> constructors, Beans beans) {
        if (type.isRecord()) {
            RecordComponent[] components = type.getRecordComponents();
            Object[] types =
                    Arrays.stream(components).map(RecordComponent::getType).toArray();
            List<String> names =
                    Arrays.stream(components).map(RecordComponent::getName).toList();
            return constructors.stream()
                    .filter(constructor -> Arrays.equals(constructor.getParameterTypes(), types))
                    .map(constructor -> new Creator(constructor, names))
                    .findFirst()
                    .orElse(null);
        }
        return constructors.stream()
                .filter(constructor -> constructor.getParameterCount() > 0)
                .map(constructor -> new Creator(constructor, parameterNames(constructor)))
                .filter(found -> !found.names().isEmpty())
                .filter(found -> constructors.size() == 1
                        || found.names().stream().allMatch(name -> beans.find(type, name) != null))
                .max(Comparator.comparingInt(found -> found.names().size()))
                .orElse(null);
    }

    /** Empty for a class that was compiled without {@code -parameters}. */
    private static List<String> parameterNames(Constructor<?> constructor) {
        try {
            return Arrays.stream(BeanUtils.getParameterNames(constructor))
                    .map(String::valueOf)
                    .toList();
        } catch (IllegalStateException e) {
            return List.of();
        }
    }

    /** The fields that can be read and set. */
    List<Field> fields() {
        return fields;
    }

    /** Whether its fields are all that there is to it. */
    boolean isCopyable() {
        return copyable;
    }

    boolean isImmutable() {
        return immutable;
    }

    /** Whether it does work rather than holds data. */
    boolean isService() {
        return service;
    }

    @Nullable
    Creator creator() {
        return creator;
    }

    /** Whether the constructor without parameters is there only for frameworks, if at all. */
    boolean prefersCreator() {
        return creator != null
                && (blank == null
                        || creator.constructor().getDeclaringClass().isRecord()
                        || (!Modifier.isPublic(blank.getModifiers())
                                && Modifier.isPublic(creator.constructor().getModifiers())));
    }

    /** Null without a constructor that takes nothing. */
    @Nullable
    Object newBlank() {
        return blank == null ? null : create(blank);
    }

    static Object create(Constructor<?> constructor, @Nullable Object... args) {
        try {
            return constructor.newInstance(args);
        } catch (ReflectiveOperationException e) {
            throw Property.unwrapped(e);
        }
    }
}
