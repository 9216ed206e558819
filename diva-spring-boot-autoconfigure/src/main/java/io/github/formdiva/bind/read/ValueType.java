package io.github.formdiva.bind.read;

import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata.Identity;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a field's value must be.
 *
 * @param whole the class of the value
 * @param item that of its elements, or of the value itself; {@code Object} when anything will do
 * @param isDeclared false when no property dictates the class, as in a map
 * @param property the target's property, or else the model's
 * @param patterns those that the validator will run
 * @param destination where the field ends in the target's class; null when the class does not tell
 */
public record ValueType(
        Class<?> whole,
        Class<?> item,
        boolean isSeveral,
        boolean isDeclared,
        boolean isEntity,
        boolean isNotNull,
        Identity identity,
        @Nullable Property property,
        List<Pattern> patterns,
        PropertyPath.@Nullable Destination destination) {

    static final ValueType UNKNOWN =
            new ValueType(Object.class, Object.class, false, false, false, false, Identity.NONE, null, List.of(), null);

    /** Whether it is a version or an id, and so is never written. An assigned id is open while the object has none. */
    public boolean isFixedId(@Nullable Object stored) {
        return identity == Identity.ASSIGNED_ID
                ? stored != null && !isZero(stored)
                : identity == Identity.GENERATED_ID || identity == Identity.VERSION;
    }

    /** Whether the value is what a field of a primitive type starts with. */
    public boolean isZero(Object value) {
        return whole.isPrimitive() && value.equals(Values.zero(whole));
    }
}
