package io.github.formdiva.jpa;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.hibernate.engine.spi.PersistentAttributeInterceptor;
import org.jspecify.annotations.Nullable;

/** Lets the copy of an entity with enhanced bytecode fetch a lazy attribute when it is first read. */
final class LazyAttributes implements InvocationHandler {

    private final Set<String> unloaded;
    private final Function<String, @Nullable Object> loader;

    private LazyAttributes(Set<String> unloaded, Function<String, @Nullable Object> loader) {
        this.unloaded = new HashSet<>(unloaded);
        this.loader = loader;
    }

    static Set<String> unloaded(Object entity, List<Field> fields) {
        Object interceptor = entity instanceof PersistentAttributeInterceptable enhanced
                ? enhanced.$$_hibernate_getInterceptor()
                : null;
        if (interceptor == null) {
            return Set.of();
        } else if (Proxy.isProxyClass(interceptor.getClass())
                && Proxy.getInvocationHandler(interceptor) instanceof LazyAttributes own) {
            return own.unloaded;
        }
        return fields.stream()
                .map(Field::getName)
                .filter(name -> !Hibernate.isPropertyInitialized(entity, name))
                .collect(Collectors.toSet());
    }

    static void install(Object copy, Set<String> unloaded, Function<String, @Nullable Object> loader) {
        Class<?> type = PersistentAttributeInterceptor.class;
        Object interceptor = Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new LazyAttributes(unloaded, loader));
        ((PersistentAttributeInterceptable) copy)
                .$$_hibernate_setInterceptor((PersistentAttributeInterceptor) interceptor);
    }

    /** The methods are {@code readX(entity, name, value)} and {@code writeX(entity, name, old, value)}. */
    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] args) throws Throwable {
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, args);
        } else if (method.getParameterCount() < 3) {
            return method.invoke(this, args);
        }
        String name = String.valueOf(args[1]);
        Object value = args.length == 3 && unloaded.contains(name) ? loader.apply(name) : args[args.length - 1];
        unloaded.remove(name);
        return value;
    }
}
