package io.github.formdiva.bind;

import io.github.formdiva.value.Persistence;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Copies objects so that the application's setters and constructors can run without reaching the originals. A
 * collection or an unloaded entity is copied only when something touches it.
 */
@SuppressWarnings("ReferenceEquality") // a copy may be equal to its original
final class Copier {

    /** Far beyond any path, and short of the stack's end in a long chain of references. */
    private static final int MAX_DEPTH = 64;

    private static final int SHORT_LIST = 32;

    private final Blueprints blueprints;
    private final Persistence persistence;
    // An object's first identity hash costs more than copying it, so the first pair stays out of the map.
    private @Nullable Object firstOriginal;
    private @Nullable Object firstCopy;
    private @Nullable IdentityHashMap<Object, Object> copies;

    Copier(Blueprints blueprints) {
        this.blueprints = blueprints;
        this.persistence = blueprints.beans().persistence();
    }

    /** A copy of a form's or row's target, which is copied even when it is one of Spring's beans. */
    Object copyTarget(Object target) {
        Object real = persistence.unwrap(target);
        Object known = known(real);
        // An entity with enhanced bytecode is its own proxy, so all that is known of it may be its stand-in.
        if (!(real instanceof Map<?, ?>)
                && !real.getClass().isRecord()
                && (known == null || LazyCopies.isStandIn(known))) {
            Blueprint blueprint = blueprints.of(real.getClass());
            if (blueprint.isCopyable()) {
                return copyBean(real, blueprint, 0);
            }
        }
        return copy(real, Object.class, 0);
    }

    /** A copy that fits a property of the given type. */
    Object copy(Object value, Class<?> type) {
        return copy(value, type, 0);
    }

    /** Whether no copy could be made of the object, so that it must not be changed. */
    boolean isShared(Object value) {
        return known(value) == value;
    }

    @SuppressWarnings("JavaUtilDate") // the application may hold one
    private Object copy(Object value, Class<?> type, int depth) {
        if (isPlain(value)) {
            return value;
        } else if (value.getClass() == ArrayList.class && isShortAndPlain((ArrayList<?>) value)) {
            return new ArrayList<>((ArrayList<?>) value);
        }
        Object known = known(value);
        if (known != null && type.isInstance(known)) {
            return known;
        } else if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
            return remember(value, LazyCopies.ofContainer(value, type, item -> copy(item, Object.class, 0)));
        } else if (value instanceof Date date) {
            return date.clone();
        } else if (value instanceof Calendar calendar) {
            return calendar.clone();
        } else if (depth > MAX_DEPTH) {
            return value;
        } else if (value.getClass().isArray()) {
            return copyArray(value, depth);
        } else if (!persistence.isLoaded(value)) {
            return remember(value, LazyCopies.ofProxy(value, blueprints, () -> copyTarget(value)));
        }
        Object real = persistence.unwrap(value);
        known = known(real);
        return known != null ? known : copyObject(real, depth);
    }

    private static boolean isPlain(@Nullable Object value) {
        return value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum<?>
                || value instanceof Temporal
                || value instanceof byte[];
    }

    /** Such a list is quicker copied than stood in for. */
    private static boolean isShortAndPlain(List<?> list) {
        boolean plain = list.size() <= SHORT_LIST;
        for (int i = 0; plain && i < list.size(); i++) {
            plain = isPlain(list.get(i));
        }
        return plain;
    }

    private Object copyObject(Object value, int depth) {
        Blueprint blueprint = blueprints.of(value.getClass());
        if (blueprint.isImmutable()) {
            // Constants are compared by identity.
            return value;
        } else if (!blueprint.isCopyable() || blueprint.isService()) {
            return remember(value, value);
        }
        return value.getClass().isRecord() ? copyRecord(value, blueprint, depth) : copyBean(value, blueprint, depth);
    }

    private Object copyBean(Object bean, Blueprint blueprint, int depth) {
        Object copy = remember(bean, blueprints.allocate(bean.getClass()));
        for (Field field : blueprint.fields()) {
            Object value = copyOf(field, bean, depth);
            if (value != null) {
                ReflectionUtils.setField(field, copy, value);
            }
        }
        return copy;
    }

    /** A record's fields cannot be set, so its constructor runs again. */
    private Object copyRecord(Object value, Blueprint blueprint, int depth) {
        remember(value, value);
        Blueprint.Creator creator = Objects.requireNonNull(blueprint.creator());
        @Nullable Object[] args = new Object[creator.names().size()];
        for (Field field : blueprint.fields()) {
            args[creator.names().indexOf(field.getName())] = copyOf(field, value, depth);
        }
        try {
            return remember(value, Blueprint.create(creator.constructor(), args));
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

    private @Nullable Object known(Object original) {
        return original == firstOriginal ? firstCopy : copies == null ? null : copies.get(original);
    }

    private Object remember(Object original, Object copy) {
        if (firstOriginal == null || firstOriginal == original) {
            firstOriginal = original;
            firstCopy = copy;
        } else {
            copies = copies != null ? copies : new IdentityHashMap<>();
            copies.put(original, copy);
        }
        return copy;
    }
}
