package io.github.formdiva.value;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** One property of one class: a getter, a record component, a public field, or any field of a persistent class. */
public final class Property {

    private final Class<?> owner;
    private final String name;
    private final @Nullable Method getter;
    private final @Nullable Method setter;
    private final @Nullable Field field;
    private final @Nullable OpenField openField;
    private final boolean fieldIsOpen;
    private final ResolvableType type;

    private Property(Class<?> owner, String name, @Nullable Method getter, @Nullable Field field, boolean fieldIsOpen) {
        this.owner = owner;
        this.name = name;
        this.getter = getter;
        this.field = field;
        this.openField = field == null ? null : new OpenField(field);
        this.fieldIsOpen = fieldIsOpen;
        // The bridge to a getter of a package-private superclass has no type arguments.
        ResolvableType declared = getter != null
                ? ResolvableType.forMethodReturnType(BridgeMethodResolver.findBridgedMethod(getter), owner)
                : ResolvableType.forField(Objects.requireNonNull(field), owner);
        this.type = declared.toClass() == Optional.class ? declared.getGeneric() : declared;
        this.setter = findSetter();
    }

    static @Nullable Property find(Class<?> owner, String name, boolean persistent) {
        Field field = ReflectionUtils.findField(owner, name);
        if (field != null && (Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible())) {
            field = null;
        }
        String suffix = StringUtils.capitalize(name);
        // "getxAxis" is the JavaBeans spelling; a method named like its field is a record's or a fluent accessor.
        Method getter = Stream.of(owner.isRecord() ? name : "get" + suffix, "get" + suffix, "is" + suffix)
                .map(candidate -> getter(owner, candidate))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (getter == null && field != null) {
            getter = getter(owner, "get" + name);
            getter = getter != null ? getter : getter(owner, name);
        }
        boolean fieldIsOpen = field != null && (persistent || Modifier.isPublic(field.getModifiers()));
        return getter != null || fieldIsOpen ? new Property(owner, name, getter, field, fieldIsOpen) : null;
    }

    private static @Nullable Method getter(Class<?> owner, String name) {
        Method method = ClassUtils.getMethodIfAvailable(owner, name, new Class<?>[0]);
        if (method == null
                || method.getReturnType() == void.class
                || method.getDeclaringClass() == Object.class
                || Modifier.isStatic(method.getModifiers())) {
            return null;
        }
        return method.trySetAccessible() ? method : ClassUtils.getInterfaceMethodIfPossible(method, owner);
    }

    private @Nullable Method findSetter() {
        Method best = null;
        // Lombok and Kotlin give the field "isActive" the setter "setActive".
        List<String> names = List.of(
                "set" + StringUtils.capitalize(name), "set" + name, name.replaceFirst("^(is(?=\\p{Lu}))?", "set"));
        for (Method method : owner.getMethods()) {
            if (method.getParameterCount() == 1
                    && names.contains(method.getName())
                    && !Modifier.isStatic(method.getModifiers())
                    && ClassUtils.isAssignable(method.getParameterTypes()[0], type.toClass())
                    && (best == null || method.getParameterTypes()[0] == type.toClass())) {
                best = method;
            }
        }
        return best != null && best.trySetAccessible() ? best : null;
    }

    public Class<?> owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    /** The declared type, without an {@code Optional} around it. */
    public ResolvableType type() {
        return type;
    }

    /** The field behind the property, whatever its visibility. */
    public @Nullable Field field() {
        return field;
    }

    /** The same field, for changes that a persistence provider must learn of. */
    public @Nullable OpenField openField() {
        return openField;
    }

    /** The annotations on the field and on the getter. */
    public List<Annotation> annotations() {
        List<Annotation> all = new ArrayList<>();
        if (field != null) {
            Collections.addAll(all, field.getAnnotations());
        }
        if (getter != null) {
            Collections.addAll(all, getter.getAnnotations());
        }
        return all;
    }

    public <A extends Annotation> @Nullable A annotation(Class<A> kind) {
        A onField = field == null ? null : field.getAnnotation(kind);
        return onField != null || getter == null ? onField : getter.getAnnotation(kind);
    }

    public boolean isWritable() {
        return setter != null || (field != null && fieldIsOpen && !Modifier.isFinal(field.getModifiers()));
    }

    public @Nullable Object read(Object bean) {
        try {
            return present(
                    getter != null
                            ? getter.invoke(bean, (Object[]) null)
                            : Objects.requireNonNull(openField).get(bean));
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    static @Nullable Object present(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    /** Call it only when {@link #isWritable()}. */
    public void write(Object bean, @Nullable Object value) {
        try {
            if (setter != null) {
                setter.invoke(bean, value);
            } else {
                boolean optional = Objects.requireNonNull(field).getType() == Optional.class;
                Objects.requireNonNull(openField).set(bean, optional ? Optional.ofNullable(value) : value);
            }
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    /** The application's own exception, so that callers can tell what refused. */
    public static RuntimeException unwrapped(ReflectiveOperationException failure) {
        Throwable cause = failure instanceof InvocationTargetException thrown ? thrown.getTargetException() : failure;
        if (cause instanceof Error error) {
            throw error;
        }
        return cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
    }
}
