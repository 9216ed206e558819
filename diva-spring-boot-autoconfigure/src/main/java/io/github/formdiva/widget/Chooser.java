package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A search box over options that are too many to list. The chosen ones stand above one page of the matches. */
final class Chooser implements Widget {

    private static final String SEARCH = "search";
    private static final String TURN = "page:";

    /** The text that the page's matches were found for, to tell it from what was typed since. */
    private static final String SEARCHED = "searched";

    @Override
    public String type() {
        return "chooser";
    }

    @Override
    public Set<String> keys() {
        return Set.of(SearchParts.SIZE_KEY);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS, Trait.SEARCH, Trait.GROUP, Trait.SUBMITS, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        int size = SearchParts.size(field);
        if (field.isEditable()) {
            plan.slot((state, out) -> out.markup(searchBox(state, plan)));
        }
        plan.slot(matches(field, plan));
        if (field.isEditable()) {
            plan.slot((state, out) -> out.markup(pager(state, size, plan)));
        }
        plan.markup(field.isMultiple() ? plan.marker() : Inputs.shown(field, plan));
    }

    private static String searchBox(State state, Plan plan) {
        Element query = plan.html()
                .element("input")
                .attr("type", SEARCH)
                .attr("id", plan.id() + "-" + SearchParts.QUERY)
                .attr("name", plan.name(SearchParts.QUERY))
                .attr("value", state.part(SearchParts.QUERY))
                .attr("placeholder", plan.translated("placeholder"))
                .attr("aria-label", plan.message("chooser.query", plan.label()))
                .attr("autocomplete", "off")
                .flag("autofocus", Inputs.pressed(state) != null)
                .addClass(plan.classes(Theme.Part.INPUT));
        return "<div class=\"diva-search\">" + query + plan.button(SEARCH, plan.message("chooser.search")) + "</div>";
    }

    private static Slot matches(Field field, Plan plan) {
        Element input = plan.control(field.isMultiple() ? "checkbox" : "radio").flag("autofocus", false);
        CheckRows rows = new CheckRows(input, field, plan);
        // A radio button cannot be unticked.
        boolean offersNone = !field.isMultiple() && field.isEditable() && !field.flag("required", false);
        Option none = new Option("", plan.message("chooser.none"), null, false);
        return (state, out) -> {
            Set<String> texts = new HashSet<>(state.texts());
            UnaryOperator<String> ids = plan.optionIds();
            StringBuilder chosen = new StringBuilder();
            StringBuilder others = new StringBuilder();
            for (Option option : state.options()) {
                boolean isChosen = texts.remove(option.text());
                rows.option(option, ids.apply(option.text()), isChosen, isChosen ? chosen : others);
            }
            if (offersNone && !state.options().isEmpty()) {
                rows.option(none, plan.id() + "-none", chosen.isEmpty(), chosen);
            }
            if (!state.options().isEmpty()) {
                String line = chosen.isEmpty() || others.isEmpty()
                        ? ""
                        : plan.html().element("hr").toString();
                out.markup("<div class=\"diva-matches\">" + chosen + line + others + "</div>");
            }
        };
    }

    private static String pager(State state, int size, Plan plan) {
        String query = state.part(SearchParts.QUERY);
        if (query == null) {
            return "";
        }
        int page = SearchParts.number(state, SearchParts.PAGE);
        int found = SearchParts.number(state, SearchParts.FOUND);
        String status = found == 0
                ? plan.message("chooser.nothing")
                : page == 0 && found <= size
                        ? plan.message("chooser.found", found)
                        : plan.message("chooser.page", page * size + 1, page * size + Math.min(found, size));
        Html html = plan.html();
        return "<div class=\"diva-pager\">"
                + html.element("span").addClass("diva-status").text(status)
                + (page > 0 ? turn("previous", page - 1, plan) : "")
                + (found > size ? turn("next", page + 1, plan) : "")
                + html.hidden(plan.name(SEARCHED), query)
                + html.hidden(plan.name(SearchParts.PAGE), Integer.toString(page))
                + "</div>";
    }

    private static Element turn(String direction, int page, Plan plan) {
        return plan.button(TURN + page, plan.message("chooser." + direction)).attr("id", plan.id() + "-" + direction);
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        List<String> chosen = Inputs.markedValues(post);
        String action = Objects.requireNonNullElse(post.action(), "");
        String query = Objects.requireNonNullElse(first(post.values(SearchParts.QUERY)), "");
        String searched = first(post.values(SEARCHED));
        if (searched != null || !query.isBlank() || action.equals(SEARCH)) {
            post.keep(SearchParts.QUERY, query);
        }
        if (!query.equals(searched)) {
            // Enter in the search box of a page without the script: saving nothing is not what was meant.
            if (!query.isBlank() && (chosen == null || chosen.stream().allMatch(String::isEmpty))) {
                post.reject("choice");
            }
        } else if (action.startsWith(TURN)) {
            post.keep(SearchParts.PAGE, action.substring(TURN.length()));
        } else if (action.isEmpty()) {
            post.part(SearchParts.PAGE);
        }
        return chosen;
    }

    private static @Nullable String first(@Nullable List<String> texts) {
        return texts == null ? null : texts.get(0);
    }
}
