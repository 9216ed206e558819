package io.github.formdiva.value.bean;

import io.github.formdiva.value.MultiValues;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** The methods that change a collection one element at a time: {@code addPlayer} and {@code removePlayer}. */
public record Adders(Method adder, @Nullable Method remover) {

    /** Each ending of a property's name, with that of its element's. */
    private static final List<List<String>> ENDINGS = List.of(
            List.of("s", ""),
            List.of("es", ""),
            List.of("ies", "y"),
            List.of("ves", "f"),
            List.of("ves", "fe"),
            List.of("hildren", "hild"),
            List.of("eople", "erson"),
            List.of("men", "man"),
            List.of("a", "um"),
            List.of("a", "on"),
            List.of("ses", "sis"),
            List.of("ices", "ex"),
            List.of("List", ""),
            List.of("Set", ""),
            List.of("", ""));

    static @Nullable Adders find(Class<?> owner, String property, ResolvableType type) {
        if (!Collection.class.isAssignableFrom(type.toClass())) {
            return null;
        }
        String plural = StringUtils.capitalize(property);
        Class<?> item = MultiValues.elementType(type).toClass();
        for (List<String> ending : ENDINGS) {
            if (plural.endsWith(ending.get(0))) {
                String singular =
                        plural.substring(0, plural.length() - ending.get(0).length()) + ending.get(1);
                Method adder = method(owner, "add" + singular, item);
                if (adder != null) {
                    return new Adders(adder, method(owner, "remove" + singular, item));
                }
            }
        }
        return null;
    }

    private static @Nullable Method method(Class<?> owner, String name, Class<?> item) {
        return Stream.of(ReflectionUtils.getUniqueDeclaredMethods(owner))
                .filter(method -> method.getName().equals(name)
                        && method.getParameterCount() == 1
                        && ClassUtils.isAssignable(method.getParameterTypes()[0], item)
                        && !Modifier.isStatic(method.getModifiers())
                        && !Modifier.isPrivate(method.getModifiers())
                        && method.trySetAccessible())
                .findFirst()
                .orElse(null);
    }

    /** Throws the application's own exception. */
    public static void call(Method method, Object bean, Object item) {
        try {
            method.invoke(bean, item);
        } catch (ReflectiveOperationException e) {
            throw Property.unwrapped(e);
        }
    }
}
