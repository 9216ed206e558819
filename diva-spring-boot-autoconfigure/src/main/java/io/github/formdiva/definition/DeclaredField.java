package io.github.formdiva.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field as its form and that form's ancestors declare it.
 *
 * @param isNamed false when the name was made up, as it may be for layout and content
 * @param children the names of the fields that a layout field holds
 * @param rows the fields of each row, which have names of their own
 */
public record DeclaredField(
        String name,
        boolean isNamed,
        Keys keys,
        Place place,
        List<String> children,
        @Nullable DeclaredFields rows) {

    DeclaredField overriddenBy(Keys changes) {
        return new DeclaredField(name, isNamed, keys.overriddenBy(changes), place, children, rows);
    }
}
