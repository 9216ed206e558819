package io.github.formdiva.widget.choice;

import io.github.formdiva.Theme;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.SearchParts;
import io.github.formdiva.widget.BuiltInWidget;
import io.github.formdiva.widget.Inputs;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/**
 * A search box over options that are too many to list. The chosen ones stand above one page of the matches. The script
 * makes a combobox of it, with the texts that the box carries.
 */
public final class Chooser extends BuiltInWidget {

    private static final String SEARCH = "search";
    private static final String TURN = "page:";

    /** Where the script puts an option's label. */
    private static final String OPTION = "{option}";

    /** The query that produced the matches on the page, to detect that the user has typed another. */
    private static final String SEARCHED = "searched";

    public Chooser() {
        super(
                List.of("chooser"),
                List.of(SearchParts.SIZE_KEY),
                Trait.OPTIONS,
                Trait.SEARCH,
                Trait.GROUP,
                Trait.SUBMITS,
                Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        int size = SearchParts.size(field);
        if (field.isEditable()) {
            plan.markup(openBox(field, plan)).slot((state, out) -> out.markup(searchBox(state, plan)));
        }
        plan.slot(matches(field, plan));
        if (field.isEditable()) {
            plan.slot((state, out) -> out.markup(pager(state, size, plan)));
        }
        plan.markup(field.isMultiple() ? plan.marker() : Inputs.shown(field, plan));
    }

    private static String openBox(Field field, Plan plan) {
        return plan.html()
                .element("div")
                .addClass("diva-search")
                .attr("data-diva-chooser", plan.label())
                .flag("data-diva-multiple", field.isMultiple())
                .flag("data-diva-required", field.flag("required", false))
                .attr("data-diva-searching", plan.message("chooser.busy"))
                .attr("data-diva-clear-label", plan.message("chooser.clear", plan.label()))
                .attr("data-diva-remove-label", field.isMultiple() ? plan.message("chooser.remove", OPTION) : null)
                .attr("data-diva-chosen", plan.message("chooser.choose.done", OPTION))
                .attr("data-diva-removed", plan.message("chooser.remove.done", OPTION))
                .startTag();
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
                .flag("data-diva-search", true)
                .flag("autofocus", Inputs.pressed(state) != null)
                .addClass(plan.classes(Theme.Part.INPUT));
        return query.toString() + plan.button(SEARCH, plan.message("chooser.search")) + "</div>";
    }

    private static Slot matches(Field field, Plan plan) {
        Html html = plan.html();
        Element input = plan.control(field.isMultiple() ? "checkbox" : "radio").flag("autofocus", false);
        CheckRows rows = new CheckRows(input, field, plan);
        // A radio button cannot be unchecked, so an optional field needs a "none" option.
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
            if (state.options().isEmpty()) {
                return;
            }
            if (offersNone) {
                rows.option(none, plan.id() + "-none", chosen.isEmpty(), chosen);
            }
            String line = chosen.isEmpty() || others.isEmpty()
                    ? ""
                    : html.element("hr").toString();
            out.markup("<div class=\"diva-matches\" data-diva-matches=\"\">" + chosen + line + others + "</div>");
        };
    }

    private static String pager(State state, int size, Plan plan) {
        String query = state.part(SearchParts.QUERY);
        if (query == null) {
            return "";
        }
        int page = SearchParts.number(state.part(SearchParts.PAGE));
        int found = SearchParts.number(state.part(SearchParts.FOUND));
        String status = found == 0
                ? plan.message("chooser.nothing")
                : page == 0 && found <= size
                        ? plan.message("chooser.found", found)
                        : plan.message("chooser.page", page * size + 1, page * size + Math.min(found, size));
        Html html = plan.html();
        Element span = html.element("span").addClass("diva-status").flag("data-diva-status", true);
        return "<div class=\"diva-pager\" data-diva-pager=\"\">" + span.text(status)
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
        String query = Objects.requireNonNullElse(CollectionUtils.firstElement(post.values(SearchParts.QUERY)), "");
        String searched = CollectionUtils.firstElement(post.values(SEARCHED));
        if (searched != null || !query.isBlank() || action.equals(SEARCH)) {
            post.keep(SearchParts.QUERY, query);
        }
        if (!query.equals(searched)) {
            // Without the script, Enter in the search box submits the form. The user meant to search, not to save.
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
}
