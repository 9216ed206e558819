package io.github.formdiva.value;

import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code instanceof} for interfaces, remembered by class. Java 17 searches each time that the answer is no. */
public final class TypeCheck extends ClassValue<Boolean> {

    public static final TypeCheck MAP = new TypeCheck(Map.class::isAssignableFrom);

    private final Predicate<Class<?>> test;

    public TypeCheck(Predicate<Class<?>> test) {
        this.test = test;
    }

    public boolean matches(@Nullable Object value) {
        return value != null && get(value.getClass());
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
        return test.test(type);
    }
}
