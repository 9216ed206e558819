package io.github.formdiva.jpa;

import io.github.formdiva.value.TypeCheck;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.Hibernate;
import org.hibernate.collection.spi.LazyInitializable;
import org.hibernate.engine.spi.PersistentAttributeInterceptable;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.proxy.LazyInitializer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** Hibernate's proxies. Like the other classes that link to Hibernate, it is never loaded with another provider. */
final class HibernateProxies {

    private static final TypeCheck LAZY = new TypeCheck(type -> HibernateProxy.class.isAssignableFrom(type)
            || PersistentAttributeInterceptable.class.isAssignableFrom(type));

    private HibernateProxies() {}

    static boolean isProxy(Object value) {
        return value instanceof HibernateProxy;
    }

    static Object unwrap(Object value) {
        if (!LAZY.matches(value)) {
            return value;
        } else if (value instanceof HibernateProxy proxy) {
            return proxy.getHibernateLazyInitializer().getImplementation();
        }
        // With bytecode enhancement, an entity is its own proxy.
        Hibernate.initialize(value);
        return value;
    }

    static boolean isLoaded(Object value) {
        return Hibernate.isInitialized(value);
    }

    static Object idOf(Object proxy) {
        // getIdentifier() loads the row when hibernate.jpa.compliance.proxy is set.
        return ((HibernateProxy) proxy).getHibernateLazyInitializer().getInternalIdentifier();
    }

    static List<Class<?>> interfaces(Object lazy) {
        if (lazy instanceof HibernateProxy) {
            return List.of(HibernateProxy.class);
        }
        return lazy instanceof LazyInitializable ? List.of(LazyInitializable.class) : List.of();
    }

    /** A proxy's initializer that leads to another object than the real entity; any other answer as it is. */
    static @Nullable Object redirect(@Nullable Object answer, Supplier<Object> target) {
        if (!(answer instanceof LazyInitializer)) {
            return answer;
        }
        InvocationHandler handler =
                (proxy, method, args) -> method.getName().equals("getImplementation") && args == null
                        ? target.get()
                        : ReflectionUtils.invokeMethod(method, answer, args);
        return Proxy.newProxyInstance(
                LazyInitializer.class.getClassLoader(), new Class<?>[] {LazyInitializer.class}, handler);
    }
}
