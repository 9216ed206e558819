package io.github.formdiva.bind;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.Factory;
import org.springframework.cglib.proxy.MethodInterceptor;
import org.springframework.core.CollectionFactory;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/** Stand-ins that make their copy when they are first used, so that nothing is loaded only to be copied. */
final class LazyCopies {

    private static final List<Class<?>> CONTAINERS =
            List.of(List.class, SortedSet.class, Set.class, SortedMap.class, Map.class, Collection.class);

    private LazyCopies() {}

    /** A copy of a collection or map that fits the type; the original, when its class allows none. */
    static Object ofContainer(Object original, Class<?> type, UnaryOperator<Object> copyItem) {
        for (Class<?> kind : CONTAINERS) {
            if (kind.isInstance(original) && type.isAssignableFrom(kind)) {
                Supplier<Object> copy =
                        SingletonSupplier.of(() -> filled(emptyLike(original), original, copyItem))::obtain;
                return Proxy.newProxyInstance(
                        LazyCopies.class.getClassLoader(),
                        new Class<?>[] {kind},
                        (proxy, method, args) -> invoke(method, copy.get(), args));
            }
        }
        Object empty = emptyLike(original);
        try {
            return filled(
                    type.isInstance(empty) ? empty : BeanUtils.instantiateClass(original.getClass()),
                    original,
                    copyItem);
        } catch (BeanInstantiationException | UnsupportedOperationException e) {
            return original;
        }
    }

    private static Object emptyLike(Object original) {
        return original instanceof Map<?, ?>
                ? CollectionFactory.createApproximateMap(original, 16)
                : CollectionFactory.createApproximateCollection(original, 16);
    }

    @SuppressWarnings("unchecked") // the copy gets what the original holds
    private static Object filled(Object empty, Object original, UnaryOperator<Object> copyItem) {
        if (original instanceof Map<?, ?> map) {
            map.forEach((key, item) ->
                    ((Map<Object, @Nullable Object>) empty).put(key, item == null ? null : copyItem.apply(item)));
        } else {
            for (Object item : (Collection<?>) original) {
                ((Collection<@Nullable Object>) empty).add(item == null ? null : copyItem.apply(item));
            }
        }
        return empty;
    }

    /** Stands in for an entity that is not loaded. Getters of plain values, such as its id, go to the original. */
    static Object ofProxy(Object proxy, Blueprints blueprints, Supplier<Object> copier) {
        Enhancer enhancer = new Enhancer();
        // An entity with enhanced bytecode stands in for itself; any other proxy is a generated subclass.
        Class<?> type = proxy.getClass();
        enhancer.setSuperclass(type.getName().contains("$HibernateProxy") ? type.getSuperclass() : type);
        enhancer.setCallbackType(MethodInterceptor.class);
        Factory standIn = (Factory) blueprints.allocate(enhancer.createClass());
        List<Object> copy = new ArrayList<>(1);
        standIn.setCallback(0, (MethodInterceptor) (self, method, args, unused) -> {
            boolean onlyReads = args.length == 0 && BeanUtils.isSimpleValueType(method.getReturnType());
            if (copy.isEmpty() && !onlyReads) {
                copy.add(copier.get());
            }
            ReflectionUtils.makeAccessible(method);
            return invoke(method, copy.isEmpty() ? proxy : copy.get(0), args);
        });
        return standIn;
    }

    static boolean isStandIn(Object copy) {
        return copy instanceof Factory;
    }

    private static @Nullable Object invoke(Method method, Object target, Object @Nullable [] args) throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
