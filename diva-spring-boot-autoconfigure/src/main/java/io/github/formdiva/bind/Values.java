package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.error.DataException;
import io.github.formdiva.value.Refusal;
import io.github.formdiva.value.Shapes;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Makes and compares the values of fields. */
final class Values {

    private Values() {}

    static Object parse(BoundField bound, String text) {
        BoundScope scope = bound.scope();
        try {
            return scope.setup()
                    .parser()
                    .parse(
                            text,
                            bound.field().inputType(),
                            bound.type().item(),
                            scope.call().zone());
        } catch (DataException e) {
            throw bound.field().faults().cannotRead(e);
        }
    }

    /** The field's value for these items: a collection, the one item, or what blank means. */
    static @Nullable Object assemble(BoundField bound, List<?> items) {
        ValueType type = bound.type();
        if (type.isSeveral()) {
            return Shapes.collect(items, type.whole(), type.item());
        } else if (items.size() > 1) {
            throw new Refusal("single");
        } else if (items.size() == 1) {
            return items.get(0);
        }
        String empty = bound.field().keys().text(Key.EMPTY);
        if (empty != null && (!empty.isEmpty() || type.item().isAssignableFrom(String.class))) {
            return empty.isEmpty() ? empty : parse(bound, empty);
        } else if (type.whole().isPrimitive()) {
            throw new Refusal(Problem.required(bound.field()).code());
        }
        return null;
    }

    /** Whether the value is what an empty control gives. */
    static boolean isNothing(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isEmpty();
        } else if (value instanceof Boolean ticked) {
            return !ticked;
        }
        return value == null || (Shapes.isSeveral(value) && ObjectUtils.isEmpty(value));
    }

    /** Whether the value is what a field of a primitive type starts with. */
    static boolean isZero(ValueType type, Object value) {
        return type.whole().isPrimitive() && value.equals(zero(type.whole()));
    }

    static @Nullable Object zero(Class<?> type) {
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
            return Shapes.items(one).equals(Shapes.items(other));
        }
        return ObjectUtils.nullSafeEquals(one, other);
    }
}
