package io.github.formdiva.model;

import io.github.formdiva.Widget;
import io.github.formdiva.model.rule.ItemCount;
import io.github.formdiva.value.bean.PropertyPath;
import org.jspecify.annotations.Nullable;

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
        if (size < 1 || size > ItemCount.MAX) {
            String problem = "'" + SIZE_KEY + "' cannot be " + size + ".";
            throw field.mistake(SIZE_KEY, problem, "Write a number from 1 to " + ItemCount.MAX + ".");
        }
        return size;
    }

    /** A part as a number; 0 when it is missing or is no number. */
    public static int number(@Nullable String part) {
        return part == null ? 0 : Math.max(PropertyPath.position(part), 0);
    }
}
