package io.github.formdiva.render;

import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.SearchParts;
import io.github.formdiva.options.SearchPage;
import io.github.formdiva.render.markup.ScriptHooks;
import java.util.stream.Collectors;

/** A page of matches as the script's combobox reads it. An option is its text, its label and whether it is disabled. */
final class MatchesJson {

    private MatchesJson() {}

    static String of(FormField field, SearchPage page, FormTexts texts) {
        int size = SearchParts.size(field);
        int number = SearchParts.number(page.parts().get(SearchParts.PAGE));
        boolean hasMore = SearchParts.number(page.parts().get(SearchParts.FOUND)) > size;
        // The list keeps the earlier pages, so the status counts them too.
        int count = number * size + page.matches().size();
        String status = count == 0
                ? texts.message("chooser.nothing")
                : hasMore ? texts.message("chooser.page", 1, count) : texts.message("chooser.found", count);
        String options = page.matches().stream()
                .map(option -> "[" + ScriptHooks.json(option.text()) + "," + ScriptHooks.json(option.label())
                        + (option.disabled() ? ",true]" : "]"))
                .collect(Collectors.joining(","));
        return "{\"page\":" + number + ",\"more\":" + hasMore + ",\"status\":" + ScriptHooks.json(status)
                + ",\"options\":[" + options + "]}";
    }
}
