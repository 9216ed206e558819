package io.github.formdiva.value.language;

import java.lang.reflect.Method;
import java.util.Objects;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KType;
import kotlin.reflect.full.KClasses;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.util.ReflectionUtils;

/**
 * A Kotlin value class. Forms deal in what it wraps, as the JVM, Hibernate and the validator mostly do.
 *
 * @param init runs its {@code init} blocks, which boxing alone does not
 * @param inner the value class that it wraps in turn
 */
public record ValueClass(
        Class<?> type,
        Method init,
        Method box,
        Method unbox,
        @Nullable ValueClass inner) {

    static @Nullable ValueClass of(KType type) {
        return type.getClassifier() instanceof KClass<?> known ? of(JvmClassMappingKt.getJavaClass(known)) : null;
    }

    static @Nullable ValueClass of(Class<?> type) {
        Method unbox = KotlinDetector.isInlineClass(type) ? ReflectionUtils.findMethod(type, "unbox-impl") : null;
        if (unbox == null) {
            return null;
        }
        KFunction<?> primary = KClasses.getPrimaryConstructor(JvmClassMappingKt.getKotlinClass(type));
        ValueClass inner =
                primary == null ? null : of(primary.getParameters().get(0).getType());
        Class<?> content = unbox.getReturnType();
        return new ValueClass(
                type,
                method(type, "constructor-impl", content),
                method(type, "box-impl", content),
                method(type, "unbox-impl"),
                inner != null && inner.type != content ? inner : null);
    }

    private static Method method(Class<?> type, String name, Class<?>... parameters) {
        Method method = Objects.requireNonNull(ReflectionUtils.findMethod(type, name, parameters));
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    /** The class of what it wraps. */
    public Class<?> content() {
        return unbox.getReturnType();
    }

    /** It throws what the class's {@code init} throws. A value that is wrapped already stays so. */
    public @Nullable Object wrap(@Nullable Object value) {
        if (value == null || type.isInstance(value)) {
            return value;
        } else if (inner != null) {
            inner.wrap(value);
        }
        return ReflectionUtils.invokeMethod(box, null, ReflectionUtils.invokeMethod(init, null, value));
    }

    public @Nullable Object unwrap(@Nullable Object value) {
        return value != null && type.isInstance(value) ? ReflectionUtils.invokeMethod(unbox, value) : value;
    }
}
