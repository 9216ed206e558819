package io.github.formdiva.render;

import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.OptionFinder;
import io.github.formdiva.field.Options;
import io.github.formdiva.field.Rules;
import io.github.formdiva.value.PropertyPath;
import java.util.Objects;

/** The options of a {@link Widget.Trait#SEARCH} field: the chosen ones, then one page of the matches. */
final class SearchPage {

    private static final int DEFAULT_SIZE = 10;
    private static final int MAX_PAGE = 1_000_000;

    private SearchPage() {}

    /** Sets the parts {@code page} and, when another page follows, {@code more}. Nothing is searched unasked. */
    static Options options(FormField field, FieldState state, OptionFinder finder) {
        Options chosen = finder.only(state.texts());
        String query = state.part("query");
        if (query == null) {
            return chosen;
        }
        int size = Math.min(Math.max(field.count("page_size", DEFAULT_SIZE), 1), Rules.MAX_ITEMS);
        int page = Math.min(
                Math.max(PropertyPath.position(Objects.requireNonNullElse(state.part("page"), "0")), 0), MAX_PAGE);
        Options found = finder.search(query, page * size, size + 1);
        state.keep("page", Integer.toString(page));
        state.keep("found", Integer.toString(Math.min(found.size(), size)));
        if (found.size() > size) {
            state.keep("more", "true");
        }
        return chosen.and(found.first(size));
    }
}
