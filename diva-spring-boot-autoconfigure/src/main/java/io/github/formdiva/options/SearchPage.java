package io.github.formdiva.options;

import io.github.formdiva.model.FormField;
import io.github.formdiva.model.SearchParts;
import io.github.formdiva.model.rule.ItemCount;
import java.util.List;
import java.util.Map;

/**
 * One page of a search.
 *
 * @param options the chosen options, then the other matches
 * @param matches the page as it was found
 * @param parts the {@link SearchParts} for the widget
 */
public record SearchPage(OptionSet options, OptionSet matches, Map<String, String> parts) {

    /** Keeps the offset within an int at any page size. */
    private static final int MAX_PAGE = 1_000_000;

    public static SearchPage find(
            FormField field, OptionFinder finder, List<String> texts, int storedCount, Map<String, String> parts) {
        // Each text may cost a query, and an invalid post is shown again as it came.
        OptionSet chosen = finder.only(texts.stream()
                .filter(text -> !text.isEmpty() && text.indexOf('\0') < 0)
                .distinct()
                .limit(field.isMultiple() ? ItemCount.MAX + storedCount : 1)
                .toList());
        String query = parts.get(SearchParts.QUERY);
        if (query == null) {
            return new SearchPage(chosen, OptionSet.NONE, Map.of());
        }
        int size = SearchParts.size(field);
        int page = Math.min(SearchParts.number(parts.get(SearchParts.PAGE)), MAX_PAGE);
        OptionSet found = finder.search(query, page * size, size + 1);
        if (found.isEmpty() && page > 0) {
            // The list has shrunk, or what it depends on has changed.
            page = 0;
            found = finder.search(query, 0, size + 1);
        }
        return new SearchPage(
                chosen.and(found.first(size)),
                found.first(size),
                Map.of(SearchParts.PAGE, Integer.toString(page), SearchParts.FOUND, Integer.toString(found.size())));
    }
}
