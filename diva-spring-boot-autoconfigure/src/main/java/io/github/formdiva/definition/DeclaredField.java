package io.github.formdiva.definition;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field as its form and that form's ancestors declare it.
 *
 * @param isNamed false when the name was generated, as it may be for layout and content
 * @param children the names of the fields that a layout field holds
 * @param rows the fields of each row, which have names of their own
 * @param step its name as one of the form's steps; null for any other field
 */
public record DeclaredField(
        String name,
        boolean isNamed,
        Keys keys,
        Place place,
        List<String> children,
        @Nullable DeclaredFields rows,
        @Nullable String step) {

    /** A field that the definition implies, and does not list. */
    public static DeclaredField implied(String name, Map<Key, String> keys, Place place) {
        Keys none = new Keys(new EnumMap<>(Key.class), Map.of());
        return new DeclaredField(name, true, none.withFallbacks(keys, place), place, List.of(), null, null);
    }

    DeclaredField overriddenBy(Keys changes) {
        return new DeclaredField(name, isNamed, keys.overriddenBy(changes), place, children, rows, step);
    }
}
