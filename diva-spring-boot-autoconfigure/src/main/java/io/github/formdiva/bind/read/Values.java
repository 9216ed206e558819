package io.github.formdiva.bind.read;

import io.github.formdiva.value.MultiValues;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.net.URL;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Compares the values of fields. */
public final class Values {

    private Values() {}

    /** Whether the value is what an empty control gives. */
    public static boolean isEmpty(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty();
        } else if (value instanceof Boolean ticked) {
            return !ticked;
        }
        return value == null || (MultiValues.isSeveral(value) && ObjectUtils.isEmpty(value));
    }

    /** What a field of the type starts with. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }

    static boolean same(@Nullable Object one, @Nullable Object other) {
        if (one == null || other == null || one instanceof String) {
            return Objects.equals(one, other);
        } else if (one instanceof BigDecimal first && other instanceof BigDecimal second) {
            return first.compareTo(second) == 0;
        } else if (one instanceof URL) {
            // URL.equals asks the name service.
            return one.toString().equals(other.toString());
        } else if (one instanceof Collection<?> && !(one instanceof Set<?>)) {
            // Hibernate's lists are equal only to themselves.
            return MultiValues.items(one).equals(MultiValues.items(other));
        }
        return ObjectUtils.nullSafeEquals(one, other);
    }
}
