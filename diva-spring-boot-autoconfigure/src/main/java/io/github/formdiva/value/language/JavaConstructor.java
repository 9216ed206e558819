package io.github.formdiva.value.language;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Java constructor. Its only defaults are those of Lombok's builder. */
public final class JavaConstructor implements Instantiator {

    private final Constructor<?> constructor;
    private final Class<?>[] types;
    private final @Nullable Method[] defaults;

    public JavaConstructor(Constructor<?> constructor, List<String> names) {
        this.constructor = constructor;
        this.types = constructor.getParameterTypes();
        this.defaults = names.stream()
                .map(name -> Lombok.defaultOf(constructor.getDeclaringClass(), name))
                .toArray(Method[]::new);
    }

    @Override
    public boolean hasDefault(int index) {
        return defaults[index] != null;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object argument(int index, @Nullable Object value) throws ReflectiveOperationException {
        Method initial = defaults[index];
        Object given = value != ABSENT ? value : initial == null ? null : initial.invoke(null);
        if (types[index] == Optional.class && !(given instanceof Optional<?>)) {
            return Optional.ofNullable(given);
        }
        return given != null ? given : zero(types[index]);
    }

    @Override
    public Object create(@Nullable Object[] arguments) throws ReflectiveOperationException {
        return constructor.newInstance(arguments);
    }

    static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }
}
