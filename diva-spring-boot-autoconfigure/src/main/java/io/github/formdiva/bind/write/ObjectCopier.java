package io.github.formdiva.bind.write;

import io.github.formdiva.value.TypeCheck;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.ClassMetadata;
import io.github.formdiva.value.bean.Persistence;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Copies objects so that the application's setters and constructors can run without reaching the originals. A
 * collection or an unloaded entity is copied only when something touches it.
 */
@SuppressWarnings("ReferenceEquality") // a copy may be equal to its original
final class ObjectCopier {

    /** Far beyond any path, and short of the stack's end in a long chain of references. */
    private static final int MAX_DEPTH = 64;

    private static final int SHORT_LIST = 32;

    private final BeanIntrospector beans;
    private final Persistence persistence;
    private final Function<Object, @Nullable Object> substitutes;
    private final IdentityTable<Object> copies = new IdentityTable<>();
    private final IdentityTable<Object> originals = new IdentityTable<>();
    private final List<Object> entities = new ArrayList<>(0);

    /** The function gives what to use in place of an entity's copy, or null. */
    ObjectCopier(BeanIntrospector beans, Function<Object, @Nullable Object> substitutes) {
        this.beans = beans;
        this.persistence = beans.persistence();
        this.substitutes = substitutes;
    }

    /** The copy to write to, for an original or a copy. Even one of Spring's beans is copied. */
    Object writable(Object value) {
        Object real = LazyCopies.targetOf(persistence.unwrap(value));
        Object original = originals.get(real);
        if (original != null && original != real) {
            return real;
        }
        Object known = copies.get(real);
        if (!TypeCheck.MAP.matches(real) && !real.getClass().isRecord() && (known == null || known == real)) {
            ClassMetadata metadata = beans.metadata(real.getClass());
            if (metadata.isCopyable()) {
                return copyBean(real, metadata, 0);
            }
        }
        return LazyCopies.targetOf(copy(real, Object.class, 0));
    }

    /** A copy that fits a property of the given type. */
    Object copy(Object value, Class<?> type) {
        return copy(value, type, 0);
    }

    /** Whether no copy could be made of the object, so that it must not be changed. */
    boolean isShared(Object value) {
        return copies.get(value) == value;
    }

    @Nullable
    Object knownCopy(Object original) {
        return copies.get(original);
    }

    /** The original as other objects refer to it, which may be through a proxy; null for a new object. */
    @Nullable
    Object original(Object copy) {
        return originals.get(copy);
    }

    /** The copies and stand-ins of entities that have been made so far. */
    List<Object> entities() {
        return entities;
    }

    private Object copy(Object value, Class<?> type, int depth) {
        if (isPlain(value)) {
            return value;
        }
        if (value.getClass() == ArrayList.class && holdsPlainValues((List<?>) value)) {
            // It holds nothing that would have to be loaded or copied, so it needs no stand-in.
            return new ArrayList<>((ArrayList<?>) value);
        }
        Object known = copies.get(value);
        if (known != null && type.isInstance(known)) {
            return known;
        } else if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
            return remember(
                    value, LazyCopies.ofContainer(value, type, persistence, item -> copy(item, Object.class, 0)));
        } else if (depth > MAX_DEPTH) {
            return value;
        } else if (value.getClass().isArray()) {
            return copyArray(value, depth);
        } else if (persistence.isEntity(value.getClass())) {
            return copyEntity(value, depth);
        }
        Object holder = JdkCopies.of(value, item -> copy(item, Object.class, depth + 1));
        return holder != null ? remember(value, holder) : copyObject(value, depth);
    }

    private Object copyEntity(Object entity, int depth) {
        Object substitute = substitutes.apply(entity);
        if (substitute != null) {
            return substitute;
        } else if (persistence.isLoaded(entity) && !LazyCopies.isStandIn(entity)) {
            return remember(entity, copyLoaded(persistence.unwrap(entity), depth));
        } else if (!unloadedFields(entity, beans.metadata(entity.getClass())).isEmpty()) {
            return copyObject(entity, depth);
        }
        Object standIn =
                LazyCopies.ofProxy(entity, beans, () -> copyLoaded(LazyCopies.targetOf(persistence.unwrap(entity)), 0));
        entities.add(standIn);
        return remember(entity, standIn);
    }

    private Object copyLoaded(Object entity, int depth) {
        Object known = copies.get(entity);
        known = known != null && !LazyCopies.isStandIn(known) ? known : substitutes.apply(entity);
        return known != null ? known : copyObject(entity, depth);
    }

    private static boolean holdsPlainValues(List<?> list) {
        boolean plain = list.size() <= SHORT_LIST;
        for (int i = 0; plain && i < list.size(); i++) {
            plain = isPlain(list.get(i));
        }
        return plain;
    }

    static boolean isPlain(@Nullable Object value) {
        return value instanceof String
                || (value instanceof Number && !(value instanceof AtomicInteger || value instanceof AtomicLong))
                || value instanceof Boolean
                || value instanceof Enum<?>
                || value instanceof Temporal
                || value instanceof byte[];
    }

    private Object copyObject(Object value, int depth) {
        ClassMetadata metadata = beans.metadata(value.getClass());
        if (metadata.isImmutable()) {
            // Constants are compared by identity.
            return value;
        } else if (!metadata.isCopyable() || metadata.isService()) {
            return remember(value, value);
        }
        return value.getClass().isRecord() ? copyRecord(value, metadata, depth) : copyBean(value, metadata, depth);
    }

    private Object copyBean(Object bean, ClassMetadata metadata, int depth) {
        Object copy = remember(bean, metadata.allocate());
        for (Field field : metadata.fields()) {
            Object value = copyOf(field, bean, depth);
            if (value != null) {
                ReflectionUtils.setField(field, copy, value);
            }
        }
        if (persistence.isEntity(bean.getClass())) {
            entities.add(copy);
            Set<String> unloaded = unloadedFields(bean, metadata);
            if (!unloaded.isEmpty()) {
                persistence.loadLazily(copy, unloaded, name -> load(bean, name));
            }
        }
        return copy;
    }

    private Set<String> unloadedFields(Object entity, ClassMetadata metadata) {
        return metadata.isCopyable() ? persistence.unloadedFields(entity, metadata.fields()) : Set.of();
    }

    private @Nullable Object load(Object entity, String name) {
        Field field = Objects.requireNonNull(beans.get(entity.getClass(), name).field());
        Object value = persistence.accessor(field).get(entity);
        return value == null || field.getType().isPrimitive() ? value : copy(value, field.getType());
    }

    /** A record's fields cannot be set, so its constructor runs again. */
    private Object copyRecord(Object value, ClassMetadata metadata, int depth) {
        remember(value, value);
        ClassMetadata.Creator creator = Objects.requireNonNull(metadata.creator());
        @Nullable Object[] args = new Object[creator.names().size()];
        for (Field field : metadata.fields()) {
            args[creator.names().indexOf(field.getName())] = copyOf(field, value, depth);
        }
        try {
            return remember(value, ClassMetadata.create(creator.constructor(), args));
        } catch (RuntimeException e) {
            return value;
        }
    }

    private @Nullable Object copyOf(Field field, Object owner, int depth) {
        Object value = ReflectionUtils.getField(field, owner);
        return value == null || field.getType().isPrimitive() ? value : copy(value, field.getType(), depth + 1);
    }

    private Object copyArray(Object array, int depth) {
        Class<?> itemType = array.getClass().getComponentType();
        int length = Array.getLength(array);
        Object copy = remember(array, Array.newInstance(itemType, length));
        System.arraycopy(array, 0, copy, 0, length);
        if (copy instanceof Object[] items) {
            for (int i = 0; i < length; i++) {
                if (items[i] != null) {
                    items[i] = copy(items[i], itemType, depth + 1);
                }
            }
        }
        return copy;
    }

    private Object remember(Object original, Object copy) {
        copies.put(original, copy);
        // Other entities refer to one that has a proxy through that.
        if (originals.get(copy) == null
                || !persistence.proxyInterfaces(original).isEmpty()) {
            originals.put(copy, original);
        }
        return copy;
    }
}
