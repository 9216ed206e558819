package io.github.formdiva.bind.write;

import io.github.formdiva.value.TypeCheck;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.cglib.proxy.Factory;
import org.springframework.cglib.proxy.MethodInterceptor;
import org.springframework.cglib.proxy.MethodProxy;
import org.springframework.core.CollectionFactory;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Stand-ins that make their copy when they are first used, so that nothing is loaded only to be copied. */
final class LazyCopies {

    private static final List<Class<?>> CONTAINERS =
            List.of(List.class, SortedSet.class, Set.class, SortedMap.class, Map.class, Collection.class);

    private static final TypeCheck STAND_IN = new TypeCheck(Factory.class::isAssignableFrom);

    private LazyCopies() {}

    /** A copy of a collection or map that fits the type; the original, when its class allows none. */
    static Object ofContainer(Object original, Class<?> type, Persistence persistence, UnaryOperator<Object> copyItem) {
        // Any other key may be a constant, which a setter looks up by identity.
        UnaryOperator<Object> copyKey = key -> persistence.isPersistent(key.getClass()) ? copyItem.apply(key) : key;
        for (Class<?> kind : CONTAINERS) {
            if (kind.isInstance(original) && type.isAssignableFrom(kind)) {
                List<Class<?>> provided = persistence.proxyInterfaces(original);
                Class<?>[] interfaces =
                        Stream.concat(Stream.of(kind), provided.stream()).toArray(Class<?>[]::new);
                return Proxy.newProxyInstance(
                        LazyCopies.class.getClassLoader(),
                        interfaces,
                        new Container(original, provided, copyKey, copyItem));
            }
        }
        Object empty = emptyLike(original);
        try {
            Object target = type.isInstance(empty) ? empty : BeanUtils.instantiateClass(original.getClass());
            return filled(target, original, copyKey, copyItem);
        } catch (BeanInstantiationException | UnsupportedOperationException e) {
            return original;
        }
    }

    /** Whether a collection or map has got another size than its original. One that nothing has touched has not. */
    static boolean isResized(Object copy, Object original) {
        boolean isUntouched = Proxy.isProxyClass(copy.getClass())
                && Proxy.getInvocationHandler(copy) instanceof Container lazy
                && lazy.copy == null;
        return !isUntouched && size(copy) != size(original);
    }

    private static int size(Object container) {
        return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
    }

    private static final class Container implements InvocationHandler {

        private final Object original;
        private final List<Class<?>> provided;
        private final UnaryOperator<Object> copyKey;
        private final UnaryOperator<Object> copyItem;
        private @Nullable Object copy;

        Container(
                Object original,
                List<Class<?>> provided,
                UnaryOperator<Object> copyKey,
                UnaryOperator<Object> copyItem) {
            this.copyKey = copyKey;
            this.original = original;
            this.provided = provided;
            this.copyItem = copyItem;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args) throws Throwable {
            if (provided.contains(method.getDeclaringClass())) {
                return call(method, original, args);
            }
            copy = copy != null ? copy : filled(emptyLike(original), original, copyKey, copyItem);
            return call(method, copy, args);
        }
    }

    private static Object emptyLike(Object original) {
        return original instanceof Map<?, ?>
                ? CollectionFactory.createApproximateMap(original, 16)
                : CollectionFactory.createApproximateCollection(original, 16);
    }

    @SuppressWarnings("unchecked") // the copy gets what the original holds
    private static Object filled(
            Object empty, Object original, UnaryOperator<Object> copyKey, UnaryOperator<Object> copyItem) {
        if (original instanceof Map<?, ?> map) {
            map.forEach((key, item) -> ((Map<@Nullable Object, @Nullable Object>) empty)
                    .put(key == null ? null : copyKey.apply(key), item == null ? null : copyItem.apply(item)));
        } else {
            for (Object item : (Collection<?>) original) {
                ((Collection<@Nullable Object>) empty).add(item == null ? null : copyItem.apply(item));
            }
        }
        return empty;
    }

    /** Stands in for an entity that is not loaded. Its provider takes it for the proxy. */
    static Object ofProxy(Object proxy, BeanIntrospector beans, Supplier<Object> copier) {
        Enhancer enhancer = new Enhancer();
        enhancer.setSuperclass(beans.persistence().classBehind(proxy));
        enhancer.setInterfaces(beans.persistence().proxyInterfaces(proxy).toArray(new Class<?>[0]));
        enhancer.setCallbackType(MethodInterceptor.class);
        Factory standIn = (Factory) beans.metadata(enhancer.createClass()).allocate();
        standIn.setCallback(0, new StandIn(proxy, beans, SingletonSupplier.of(copier)));
        return standIn;
    }

    static boolean isStandIn(Object value) {
        return STAND_IN.matches(value) && ((Factory) value).getCallback(0) instanceof StandIn;
    }

    /** The copy behind a stand-in; any other object as it is. */
    static Object targetOf(Object value) {
        return isStandIn(value)
                ? ((StandIn) ((Factory) value).getCallback(0)).copy().obtain()
                : value;
    }

    @SuppressWarnings("ReferenceEquality")
    private record StandIn(Object proxy, BeanIntrospector beans, SingletonSupplier<Object> copy)
            implements MethodInterceptor {

        @Override
        public @Nullable Object intercept(Object self, Method method, Object[] args, MethodProxy unused)
                throws Throwable {
            ReflectionUtils.makeAccessible(method);
            Class<?> declaring = method.getDeclaringClass();
            if (declaring == Object.class && ReflectionUtils.isEqualsMethod(method)) {
                return args[0] == self || proxy.equals(args[0]);
            } else if (!declaring.isAssignableFrom(self.getClass().getSuperclass())) {
                Object answer = call(method, proxy, args);
                return answer == proxy ? self : beans.persistence().standInAnswer(answer, copy::obtain);
            }
            boolean needsNoCopy =
                    (declaring == Object.class && ReflectionUtils.isHashCodeMethod(method)) || isIdGetter(self, method);
            return call(method, needsNoCopy ? proxy : copy.obtain(), args);
        }

        /** A proxy knows its id without being loaded. Any other method may change the entity, whatever it returns. */
        private boolean isIdGetter(Object self, Method method) {
            if (!method.getName().startsWith("get") || method.getParameterCount() > 0) {
                return false;
            }
            Property property = beans.find(
                    self.getClass().getSuperclass(),
                    StringUtils.uncapitalizeAsProperty(method.getName().substring(3)));
            Identity identity =
                    property == null ? Identity.NONE : beans.metadata(property).identity();
            return identity == Identity.GENERATED_ID || identity == Identity.ASSIGNED_ID;
        }
    }

    private static @Nullable Object call(Method method, Object target, Object @Nullable [] args) throws Throwable {
        try {
            return method.invoke(target, args);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
