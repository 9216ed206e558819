package io.github.formdiva.widget.choice;

import io.github.formdiva.Theme;
import io.github.formdiva.html.Element;
import io.github.formdiva.widget.BuiltInWidget;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The chosen options and the others, as two lists of checkboxes. Only the checked state is posted, so it
 * works without the script, which moves a row to the other list when it changes.
 */
public final class Membership extends BuiltInWidget {

    public Membership() {
        super(
                List.of("membership", "groupMembership"),
                List.of("available_label", "chosen_label", "all", "current", "labels"),
                Trait.OPTIONS,
                Trait.MULTIPLE,
                Trait.GROUP,
                Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        CheckRows rows = new CheckRows(plan.control("checkbox"), field, plan);
        String openAvailable = openList("available", field, plan);
        String openChosen = openList("chosen", field, plan);
        Element lists = plan.html()
                .element("div")
                .addClass("diva-membership")
                .flag("data-diva-membership", true)
                .attr("data-diva-filter-label", plan.message("membership.filter", plan.label()))
                .attr("data-diva-filter-placeholder", plan.message("membership.filter.placeholder"))
                .attr("data-diva-filter-class", plan.classes(Theme.Part.INPUT))
                .attr("data-diva-found", plan.message("chooser.found", "{n}"))
                .attr("data-diva-nothing", plan.message("chooser.nothing"));
        plan.markup(lists.startTag()).slot((state, out) -> {
            StringBuilder available = new StringBuilder(openAvailable);
            StringBuilder chosen = new StringBuilder(openChosen);
            Set<String> texts = new HashSet<>(state.texts());
            UnaryOperator<String> ids = plan.optionIds();
            int position = 0;
            for (Option option : state.options()) {
                boolean isChosen = texts.remove(option.text());
                StringBuilder list = isChosen ? chosen : available;
                list.append("<div data-diva-position=\"").append(position++).append("\">");
                rows.option(option, ids.apply(option.text()), isChosen, list);
                list.append("</div>");
            }
            out.markup(available + "</div></fieldset>" + chosen + "</div></fieldset>");
        });
        plan.markup("</div>" + plan.marker());
    }

    private static String openList(String list, Field field, Plan plan) {
        String title = Objects.requireNonNullElse(plan.translated(list + "_label"), plan.message("membership." + list));
        Element legend = plan.html().element("legend").addClass(plan.classes(Theme.Part.LEGEND));
        Element box = plan.html().element("div").attr("data-diva-list", list);
        box.attr("data-diva-list-title", title).attr("data-diva-height", field.text("height"));
        return "<fieldset>" + legend.text(title) + box.startTag();
    }
}
