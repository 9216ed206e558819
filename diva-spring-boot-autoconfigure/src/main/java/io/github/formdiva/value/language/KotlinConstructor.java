package io.github.formdiva.value.language;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kotlin.jvm.JvmClassMappingKt;
import kotlin.reflect.KClass;
import kotlin.reflect.KFunction;
import kotlin.reflect.KParameter;
import kotlin.reflect.full.KClasses;
import kotlin.reflect.jvm.KCallablesJvm;
import kotlin.reflect.jvm.internal.KotlinReflectionInternalError;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.CollectionFactory;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/**
 * A Kotlin class's primary constructor. {@code BeanUtils.instantiateClass} takes null for "use the default", which would
 * bring back a value that the user has cleared, so this calls it by itself.
 */
@SuppressWarnings("ReferenceEquality")
public final class KotlinConstructor implements Instantiator {

    private final Class<?> type;
    private final KFunction<?> function;
    private final List<Parameter> parameters;
    private final boolean hasOwnBlank;
    private final SpringObjenesis allocator = new SpringObjenesis();

    private record Parameter(
            KParameter key,
            String name,
            Class<?> type,
            boolean refusesNull,
            @Nullable ValueClass valueClass) {

        static Parameter of(KParameter key) {
            ValueClass valueClass = ValueClass.of(key.getType());
            Class<?> type = key.getType().getClassifier() instanceof KClass<?> known
                    ? JvmClassMappingKt.getJavaClass(known)
                    : Object.class;
            String name = Objects.requireNonNull(key.getName());
            return new Parameter(key, name, type, KotlinProperty.refusesNull(key.getType()), valueClass);
        }

        /** What stands for "nothing" in a type that has no null. */
        @Nullable
        Object empty() {
            if (Collection.class.isAssignableFrom(type)) {
                return type.isAssignableFrom(ArrayList.class)
                        ? new ArrayList<>()
                        : CollectionFactory.createCollection(type, 0);
            } else if (Map.class.isAssignableFrom(type)) {
                return CollectionFactory.createMap(type, 0);
            }
            return key.isVararg() ? Array.newInstance(type.getComponentType(), 0) : JavaConstructor.zero(type);
        }
    }

    private KotlinConstructor(Class<?> type, KFunction<?> function, boolean hasOwnBlank) {
        this.type = type;
        this.function = function;
        this.parameters = function.getParameters().stream().map(Parameter::of).toList();
        this.hasOwnBlank = hasOwnBlank;
    }

    static @Nullable KotlinConstructor find(Class<?> type) {
        KClass<?> known = JvmClassMappingKt.getKotlinClass(type);
        try {
            KFunction<?> primary = KClasses.getPrimaryConstructor(known);
            if (primary == null || primary.getParameters().isEmpty() || known.isInner()) {
                return null;
            }
            KCallablesJvm.setAccessible(primary, true);
            boolean hasOwnBlank = known.getConstructors().stream()
                    .anyMatch(other -> other.getParameters().isEmpty() && !isHidden(other));
            return new KotlinConstructor(type, primary, hasOwnBlank);
        } catch (RuntimeException | KotlinReflectionInternalError e) {
            // Whatever a target refers to is asked about, also classes that the compiler made or a module hides.
            return null;
        }
    }

    /** The no-arg plugin deprecates its constructor, to keep it from the source. */
    private static boolean isHidden(KFunction<?> constructor) {
        return constructor.getAnnotations().stream().anyMatch(kotlin.Deprecated.class::isInstance);
    }

    /** A value class has only the one that boxes. */
    public Constructor<?> constructor() {
        Constructor<?> primary = ValueClass.of(type) == null ? BeanUtils.findPrimaryConstructor(type) : null;
        return primary != null ? primary : type.getDeclaredConstructors()[0];
    }

    public List<String> names() {
        return parameters.stream().map(Parameter::name).toList();
    }

    /** Whether the source declares a constructor without parameters, as opposed to the compiler or its plugin. */
    public boolean hasOwnBlank() {
        return hasOwnBlank;
    }

    /** Whether the constructor cannot be called unless this parameter is given. */
    public boolean needs(int index) {
        Parameter parameter = parameters.get(index);
        return !hasDefault(index) && parameter.refusesNull() && parameter.empty() == null;
    }

    @Override
    public boolean hasDefault(int index) {
        return parameters.get(index).key().isOptional();
    }

    @Override
    public @Nullable Object argument(int index, @Nullable Object value) {
        Parameter parameter = parameters.get(index);
        if (value == ABSENT && hasDefault(index)) {
            return ABSENT;
        } else if (value != ABSENT && value != null) {
            ValueClass valueClass = parameter.valueClass();
            return valueClass == null ? value : valueClass.wrap(value);
        } else if (!parameter.refusesNull()) {
            return null;
        }
        Object empty = parameter.empty();
        if (empty == null) {
            throw new MissingArgumentException(parameter.name());
        }
        return empty;
    }

    @Override
    public Object create(@Nullable Object[] arguments) throws ReflectiveOperationException {
        Map<KParameter, @Nullable Object> given = new HashMap<>();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != ABSENT) {
                given.put(parameters.get(i).key(), arguments[i]);
            }
        }
        return Objects.requireNonNull(function.callBy(given));
    }

    /**
     * An object with the class's defaults, and null for what the constructor needs. Defaults are code inside the
     * constructor, so it runs with stand-ins. Null if it refuses them.
     */
    public @Nullable Object withDefaults(List<Field> fields) {
        @Nullable Object[] arguments = new Object[parameters.size()];
        Map<String, Object> standIns = new HashMap<>();
        try {
            for (int i = 0; i < arguments.length; i++) {
                Parameter parameter = parameters.get(i);
                arguments[i] = needs(i)
                        ? standIns.computeIfAbsent(parameter.name(), name -> standIn(parameter.type()))
                        : argument(i, ABSENT);
            }
            Object created = create(arguments);
            for (Field field : fields) {
                Object value = field.get(created);
                boolean holdsStandIn = !BeanUtils.isSimpleValueType(field.getType())
                        && standIns.values().stream().anyMatch(standIn -> standIn == value);
                if (holdsStandIn || standIns.containsKey(field.getName())) {
                    field.set(created, JavaConstructor.zero(field.getType()));
                }
            }
            return created;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return null;
        }
    }

    private @Nullable Object standIn(Class<?> wanted) {
        ValueClass valueClass = ValueClass.of(wanted);
        if (valueClass != null) {
            return ReflectionUtils.invokeMethod(valueClass.box(), null, standIn(valueClass.content()));
        } else if (wanted == String.class) {
            return "";
        } else if (wanted.isEnum()) {
            return wanted.getEnumConstants()[0];
        } else if (wanted.isArray()) {
            return Array.newInstance(wanted.getComponentType(), 0);
        }
        return Modifier.isAbstract(wanted.getModifiers())
                ? JavaConstructor.zero(wanted)
                : allocator.newInstance(wanted);
    }
}
