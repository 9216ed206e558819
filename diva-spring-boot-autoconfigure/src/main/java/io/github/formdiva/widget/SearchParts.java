package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.value.PropertyPath;
import java.util.Objects;

/** What a {@link Widget.Trait#SEARCH} widget and the search tell each other, as parts of the field's state. */
public final class SearchParts {

    /** The text to search for. Without it nothing is searched. */
    public static final String QUERY = "query";

    /** The page, counted from 0. */
    public static final String PAGE = "page";

    /** How many matches the page has: one more than fit when another page follows. */
    public static final String FOUND = "found";

    public static final String SIZE_KEY = "page_size";

    private static final int DEFAULT_SIZE = 10;

    private SearchParts() {}

    public static int size(Widget.Field field) {
        int size = field.count(SIZE_KEY, DEFAULT_SIZE);
        if (size < 1 || size > Inputs.MAX_ITEMS) {
            throw field.mistake(
                    SIZE_KEY,
                    "'" + SIZE_KEY + "' cannot be " + size + ".",
                    "Write a number from 1 to " + Inputs.MAX_ITEMS + ".");
        }
        return size;
    }

    /** A part as a number; 0 when it is missing or is none. */
    public static int number(Widget.State state, String part) {
        return Math.max(PropertyPath.position(Objects.requireNonNullElse(state.part(part), "0")), 0);
    }
}
