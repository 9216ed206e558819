package io.github.formdiva.value.bean;

import io.github.formdiva.value.language.Kotlin;
import io.github.formdiva.value.language.KotlinProperty;
import io.github.formdiva.value.language.ValueClass;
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
    private final @Nullable FieldAccessor accessor;
    private final @Nullable Adders adders;
    private final boolean fieldIsOpen;
    private final ResolvableType type;
    private final @Nullable KotlinProperty kotlin;
    private final @Nullable ValueClass valueClass;

    private Property(
            Class<?> owner,
            String name,
            @Nullable Method getter,
            @Nullable FieldAccessor accessor,
            boolean fieldIsOpen,
            @Nullable KotlinProperty kotlin) {
        this.kotlin = kotlin;
        this.valueClass = kotlin == null ? null : kotlin.valueClass();
        this.owner = owner;
        this.name = name;
        this.getter = getter;
        this.accessor = accessor;
        this.fieldIsOpen = fieldIsOpen;
        // The bridge to a getter of a package-private superclass has no type arguments.
        ResolvableType declared = getter != null
                ? ResolvableType.forMethodReturnType(BridgeMethodResolver.findBridgedMethod(getter), owner)
                : ResolvableType.forField(Objects.requireNonNull(field()), owner);
        if (valueClass != null && declared.toClass() == valueClass.type()) {
            declared = ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(valueClass.content()));
        }
        this.type = declared.toClass() == Optional.class ? declared.getGeneric() : declared;
        this.setter = kotlin != null && kotlin.setter() != null ? kotlin.setter() : findSetter();
        this.adders = setter == null ? Adders.find(owner, name, type) : null;
    }

    static @Nullable Property find(Class<?> owner, String name, Persistence persistence) {
        Field field = ReflectionUtils.findField(owner, name);
        if (field != null && (Modifier.isStatic(field.getModifiers()) || !field.trySetAccessible())) {
            field = null;
        }
        String suffix = StringUtils.capitalize(name);
        // "getxAxis" is the JavaBeans spelling; a method named like its field is a record's or a fluent accessor.
        Method getter = getter(owner, owner.isRecord() ? name : "get" + suffix, "get" + suffix, "is" + suffix);
        if (getter == null && field != null) {
            getter = getter(owner, "get" + name, name);
        }
        KotlinProperty kotlin = Kotlin.property(owner, name);
        if (kotlin != null && kotlin.getter() != null) {
            getter = kotlin.getter();
        }
        boolean fieldIsOpen = field != null
                && (persistence.isPersistent(owner)
                        || Modifier.isPublic(field.getModifiers())
                        || persistence.aggregates().opens(owner, field, getter != null));
        FieldAccessor accessor = field == null ? null : persistence.accessor(field);
        return getter != null || fieldIsOpen ? new Property(owner, name, getter, accessor, fieldIsOpen, kotlin) : null;
    }

    /**
     * Whether two names mean one property of the class. A validator names it after its field or its getter, and those
     * differ for {@code isActive} and for a Kotlin value class.
     */
    public static boolean isSame(Class<?> owner, String one, String other) {
        String first = Kotlin.plainName(one);
        String second = Kotlin.plainName(other);
        return first.equals(second) || isFlag(owner, first, second) || isFlag(owner, second, first);
    }

    private static boolean isFlag(Class<?> owner, String field, String name) {
        return field.startsWith("is")
                && field.equals("is" + StringUtils.capitalize(name))
                && ReflectionUtils.findField(owner, field) != null
                && ReflectionUtils.findField(owner, name) == null;
    }

    /** The property under its other name, in the sense of {@link #isSame}; null if it has only one. */
    @Nullable
    Property alias() {
        String method = getter == null ? name : getter.getName();
        String other = method.equals("is" + StringUtils.capitalize(name))
                ? method
                : StringUtils.uncapitalizeAsProperty(method.replaceFirst("^(get|is)", ""));
        return other.equals(name) || !isSame(owner, name, other)
                ? null
                : new Property(owner, other, getter, accessor, fieldIsOpen, kotlin);
    }

    /** The first of the named methods that is a getter. */
    private static @Nullable Method getter(Class<?> owner, String... names) {
        for (String name : names) {
            Method method = ClassUtils.getMethodIfAvailable(owner, name, new Class<?>[0]);
            if (method != null
                    && method.getReturnType() != void.class
                    && method.getDeclaringClass() != Object.class
                    && !Modifier.isStatic(method.getModifiers())) {
                return method.trySetAccessible() ? method : ClassUtils.getInterfaceMethodIfPossible(method, owner);
            }
        }
        return null;
    }

    private @Nullable Method findSetter() {
        Method best = null;
        // Lombok and Kotlin give the field "isActive" the setter "setActive".
        List<String> names = List.of(
                "set" + StringUtils.capitalize(name), "set" + name, name.replaceFirst("^(is(?=\\p{Lu}))?", "set"));
        for (Method method : owner.getMethods()) {
            if (method.getParameterCount() == 1
                    && (names.contains(method.getName()) || isFluentSetter(method))
                    && !Modifier.isStatic(method.getModifiers())
                    && ClassUtils.isAssignable(method.getParameterTypes()[0], type.toClass())
                    && (best == null || method.getParameterTypes()[0] == type.toClass())) {
                best = method;
            }
        }
        return best != null && best.trySetAccessible() ? best : null;
    }

    /** As in {@code name(value)}. With a final field, such a method can only make a copy. */
    private boolean isFluentSetter(Method method) {
        Field field = field();
        return method.getName().equals(name)
                && getter != null
                && getter.getName().equals(name)
                && field != null
                && !Modifier.isFinal(field.getModifiers())
                && (method.getReturnType() == void.class
                        || (method.getReturnType() == method.getDeclaringClass() && !isOnlyConstructed(field)))
                && ClassUtils.getMethodIfAvailable(owner, "set" + StringUtils.capitalize(name), field.getType())
                        == null;
    }

    /** A class whose every constructor takes the value is likely immutable, with methods that make copies. */
    private boolean isOnlyConstructed(Field field) {
        return Stream.of(owner.getDeclaredConstructors())
                .allMatch(constructor -> Stream.of(constructor.getParameters())
                        .anyMatch(parameter ->
                                parameter.getName().equals(name) && parameter.getType() == field.getType()));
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
        return accessor == null ? null : accessor.field();
    }

    /** The same field, for changes that a persistence provider must learn of. */
    public @Nullable FieldAccessor accessor() {
        return accessor;
    }

    /** The annotations on the field and on the getter. */
    public List<Annotation> annotations() {
        Field field = field();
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
        Field field = field();
        A onField = field == null ? null : field.getAnnotation(kind);
        return onField != null || getter == null ? onField : getter.getAnnotation(kind);
    }

    public boolean hasSetter() {
        return setter != null;
    }

    /** Null for a property that has a setter. */
    public @Nullable Adders adders() {
        return adders;
    }

    /** Whether its type rules out null, as Kotlin's can. */
    public boolean refusesNull() {
        return kotlin != null && kotlin.refusesNull();
    }

    public boolean isWritable() {
        Field field = field();
        return setter != null || (field != null && fieldIsOpen && !Modifier.isFinal(field.getModifiers()));
    }

    /** Of a value class, it gives what that wraps. */
    public @Nullable Object read(Object bean) {
        try {
            Object value =
                    getter == null ? Objects.requireNonNull(accessor).get(bean) : getter.invoke(bean, (Object[]) null);
            return present(valueClass == null ? value : valueClass.unwrap(value));
        } catch (ReflectiveOperationException e) {
            if (Kotlin.isUnset(e.getCause())) {
                return null;
            }
            throw unwrapped(e);
        }
    }

    public static @Nullable Object present(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    /** Call it only when {@link #isWritable()}. */
    @SuppressWarnings("ReferenceEquality")
    public void write(Object bean, @Nullable Object value) {
        Object given = valueClass == null ? value : asDeclared(valueClass, value);
        try {
            if (setter != null) {
                Object result = setter.invoke(bean, given);
                // What looked like a fluent setter may have changed a copy instead.
                if (result == null || result == bean || !setter.getName().equals(name)) {
                    return;
                }
            } else if (given == null && refusesNull()) {
                throw new IllegalArgumentException(name + " cannot be null");
            }
            boolean optional = Objects.requireNonNull(field()).getType() == Optional.class;
            Objects.requireNonNull(accessor).set(bean, optional ? Optional.ofNullable(given) : given);
        } catch (ReflectiveOperationException e) {
            throw unwrapped(e);
        }
    }

    /** It is wrapped even where the JVM holds it bare, so that the class checks it. */
    private @Nullable Object asDeclared(ValueClass wrapper, @Nullable Object value) {
        Object wrapped = wrapper.wrap(value);
        Class<?> declared = setter != null
                ? setter.getParameterTypes()[0]
                : Objects.requireNonNull(field()).getType();
        return declared == wrapper.content() ? wrapper.unwrap(wrapped) : wrapped;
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
