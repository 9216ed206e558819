package io.github.formdiva.render;

import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.OptionFinder;
import io.github.formdiva.field.Options;
import io.github.formdiva.field.Rules;
import io.github.formdiva.widget.SearchParts;

/** The options of a {@link Widget.Trait#SEARCH} field: the chosen ones, then one page of the matches. */
final class SearchPage {

    /** Keeps the offset within an int at any page size. */
    private static final int MAX_PAGE = 1_000_000;

    private SearchPage() {}

    static Options options(FormField field, FieldState state, OptionFinder finder) {
        // Each text may cost a query, and a refused post is shown again as it came.
        Options chosen = finder.only(state.texts().stream()
                .filter(text -> !text.isEmpty() && text.indexOf('\0') < 0)
                .distinct()
                .limit(
                        field.isMultiple()
                                ? Rules.MAX_ITEMS + state.storedTexts().size()
                                : 1)
                .toList());
        String query = state.part(SearchParts.QUERY);
        if (query == null) {
            return chosen;
        }
        int size = SearchParts.size(field);
        int page = Math.min(SearchParts.number(state, SearchParts.PAGE), MAX_PAGE);
        Options found = finder.search(query, page * size, size + 1);
        if (found.isEmpty() && page > 0) {
            // The list has shrunk, or what it depends on has changed.
            page = 0;
            found = finder.search(query, 0, size + 1);
        }
        state.keep(SearchParts.PAGE, Integer.toString(page));
        state.keep(SearchParts.FOUND, Integer.toString(found.size()));
        return chosen.and(found.first(size));
    }
}
