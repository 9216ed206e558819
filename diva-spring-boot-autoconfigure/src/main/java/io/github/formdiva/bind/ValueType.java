package io.github.formdiva.bind;

import io.github.formdiva.value.Facts;
import io.github.formdiva.value.Property;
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
 */
record ValueType(
        Class<?> whole,
        Class<?> item,
        boolean isSeveral,
        boolean isDeclared,
        boolean isEntity,
        boolean isNotNull,
        Facts.Identity identity,
        @Nullable Property property,
        List<Pattern> patterns) {

    /** Whether the database owns the value. */
    boolean isGenerated() {
        return identity == Facts.Identity.GENERATED_ID || identity == Facts.Identity.VERSION;
    }
}
