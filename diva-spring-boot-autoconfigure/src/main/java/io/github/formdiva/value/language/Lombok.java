package io.github.formdiva.value.language;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Lombok's annotations are gone at run time, so this goes by the code that they leave. */
public final class Lombok {

    private Lombok() {}

    /** The static method that {@code @Builder.Default} moves a field's initializer to. */
    public static @Nullable Method defaultOf(Class<?> owner, String field) {
        Method method = ReflectionUtils.findMethod(owner, "$default$" + field);
        return method != null && Modifier.isStatic(method.getModifiers()) && method.trySetAccessible() ? method : null;
    }

    /** Whether the exception comes from {@code @NonNull} on this parameter. Its class depends on lombok.config. */
    public static boolean refusedNull(RuntimeException thrown, String parameter) {
        return String.valueOf(thrown.getMessage()).startsWith(parameter + " is marked non-null");
    }
}
