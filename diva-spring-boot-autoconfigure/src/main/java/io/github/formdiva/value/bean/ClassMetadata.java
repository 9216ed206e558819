package io.github.formdiva.value.bean;

import io.github.formdiva.value.language.Instantiator;
import io.github.formdiva.value.language.JavaConstructor;
import io.github.formdiva.value.language.Kotlin;
import io.github.formdiva.value.language.KotlinConstructor;
import io.github.formdiva.value.language.Lombok;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.objenesis.instantiator.ObjectInstantiator;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * What it takes to make and to copy the objects of one class.
 *
 * @param fields those that can be read and set
 * @param isCopyable whether copying its fields gives a working copy: all are accessible, and it is no proxy
 * @param isService whether it is a Spring bean or a part of Spring's machinery, which are shared and not copied
 * @param blank the constructor without parameters
 * @param defaults the initializers that Lombok has taken from the fields
 */
public record ClassMetadata(
        List<Field> fields,
        boolean isCopyable,
        boolean isImmutable,
        boolean isService,
        @Nullable Constructor<?> blank,
        @Nullable Creator creator,
        Map<Field, Method> defaults,
        SingletonSupplier<ObjectInstantiator<?>> allocator) {

    /** A constructor whose parameters are named after properties. */
    public record Creator(Constructor<?> constructor, List<String> names, Instantiator instantiator) {

        Creator(Constructor<?> constructor, List<String> names) {
            this(constructor, names, new JavaConstructor(constructor, names));
        }

        /** Null unless it is a Kotlin class's primary constructor. */
        public @Nullable KotlinConstructor kotlin() {
            return instantiator instanceof KotlinConstructor primary ? primary : null;
        }
    }

    static ClassMetadata of(Class<?> type, BeanIntrospector beans) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(type, fields::add, field -> !Modifier.isStatic(field.getModifiers()));
        fields.removeIf(beans.persistence()::isProviderField);
        boolean hasInaccessible = fields.removeIf(field -> !field.trySetAccessible());
        boolean isProxy = Proxy.isProxyClass(type) || type.getName().contains(ClassUtils.CGLIB_CLASS_SEPARATOR);
        boolean copyable = !hasInaccessible && !isProxy && !type.isHidden();
        boolean immutable = copyable && fields.stream().allMatch(ClassMetadata::isConstant);
        boolean service = (isSpringMachinery(type) && !beans.persistence().isPersistent(type))
                || (copyable && AnnotatedElementUtils.hasAnnotation(type, Component.class));
        List<Constructor<?>> constructors = Modifier.isAbstract(type.getModifiers())
                ? List.of()
                : Arrays.stream(type.getDeclaredConstructors())
                        .filter(constructor -> !constructor.isSynthetic() && constructor.trySetAccessible())
                        .toList();
        Constructor<?> blank = withParameters(constructors);
        Creator creator = creator(type, constructors, beans);
        SingletonSupplier<ObjectInstantiator<?>> allocator =
                SingletonSupplier.of(() -> new SpringObjenesis().getInstantiatorOf(type));
        Map<Field, Method> defaults = new HashMap<>();
        if (copyable) {
            fields.forEach(field ->
                    defaults.compute(field, (key, none) -> Lombok.defaultOf(key.getDeclaringClass(), key.getName())));
        }
        return new ClassMetadata(fields, copyable, immutable, service, blank, creator, defaults, allocator);
    }

    /** The package alone does not tell: Spring has plain data classes, and applications are written below it. */
    private static boolean isSpringMachinery(Class<?> type) {
        return isInSpring(type)
                && ClassUtils.getAllInterfacesForClassAsSet(type).stream().anyMatch(ClassMetadata::isInSpring);
    }

    private static boolean isInSpring(Class<?> type) {
        return type.getName().startsWith("org.springframework.");
    }

    /** Whether no object can have this very class, and Diva has no usual one to take its place. */
    public static boolean isAbstract(Class<?> type) {
        return Modifier.isAbstract(type.getModifiers())
                && !type.isPrimitive()
                && !type.isArray()
                && !Map.class.isAssignableFrom(type);
    }

    private static boolean isConstant(Field field) {
        return Modifier.isFinal(field.getModifiers()) && BeanUtils.isSimpleValueType(field.getType());
    }

    private static @Nullable Constructor<?> withParameters(List<Constructor<?>> constructors, Class<?>... types) {
        return constructors.stream()
                .filter(constructor -> Arrays.equals(constructor.getParameterTypes(), types))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Creator creator(Class<?> type, List<Constructor<?>> constructors, BeanIntrospector beans) {
        KotlinConstructor primary = Modifier.isAbstract(type.getModifiers()) ? null : Kotlin.primaryConstructor(type);
        if (primary != null
                && (!primary.hasOwnBlank()
                        || primary.names().stream().allMatch(name -> ReflectionUtils.findField(type, name) != null))) {
            Constructor<?> constructor = primary.constructor();
            ReflectionUtils.makeAccessible(constructor);
            return new Creator(constructor, primary.names(), primary);
        } else if (type.isRecord()) {
            List<RecordComponent> parts = List.of(type.getRecordComponents());
            Class<?>[] types = parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
            List<String> names = parts.stream().map(RecordComponent::getName).toList();
            Constructor<?> canonical = withParameters(constructors, types);
            return canonical == null ? null : new Creator(canonical, names);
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

    /** Whether the constructor without parameters is there only for frameworks, if at all. */
    public boolean prefersCreator() {
        return creator != null
                && (blank == null
                        || creator.constructor().getDeclaringClass().isRecord()
                        || (!Modifier.isPublic(blank.getModifiers())
                                && Modifier.isPublic(creator.constructor().getModifiers())));
    }

    /** An object whose constructor has not run. */
    public Object allocate() {
        return allocator.obtain().newInstance();
    }

    /** An object with nothing but the class's defaults; null if the class cannot make one. */
    public @Nullable Object newBlank() {
        KotlinConstructor primary = creator == null ? null : creator.kotlin();
        // The constructor that Kotlin's no-arg plugin adds runs no initializer, so it is the last resort.
        Object made = primary == null || primary.hasOwnBlank() ? null : primary.withDefaults(fields);
        return made != null || blank == null ? made : addDefaults(create(blank), List.of());
    }

    /** An object to read the defaults from, and for nothing else. */
    public @Nullable Object prototype() {
        Object made = newBlank();
        return made != null || defaults.isEmpty() ? made : addDefaults(allocate(), List.of());
    }

    /** Gives a new object Lombok's defaults, which a constructor that is written by hand leaves out. */
    public Object addDefaults(Object created, List<String> given) {
        if (!defaults.isEmpty()) {
            Object unset = allocate();
            defaults.forEach((field, initial) -> {
                if (!given.contains(field.getName())
                        && Objects.equals(
                                ReflectionUtils.getField(field, created), ReflectionUtils.getField(field, unset))) {
                    ReflectionUtils.setField(field, created, ReflectionUtils.invokeMethod(initial, null));
                }
            });
        }
        return created;
    }

    public static Object create(Constructor<?> constructor, @Nullable Object... args) {
        try {
            return constructor.newInstance(args);
        } catch (ReflectiveOperationException e) {
            throw Property.unwrapped(e);
        }
    }
}
