package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The chosen options and the others, as two lists of checkboxes. Ticking is all that counts, so it works as it is; the
 * script moves a row to the other list when it changes.
 */
final class Membership implements Widget {

    @Override
    public String type() {
        return "membership";
    }

    @Override
    public Set<String> aliases() {
        return Set.of("groupMembership");
    }

    @Override
    public Set<String> keys() {
        return Set.of("available_label", "chosen_label", "all", "current", "labels");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS, Trait.MULTIPLE, Trait.GROUP, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        CheckRows rows = new CheckRows(plan.control("checkbox"), field, plan);
        String openAvailable = openList("available", field, plan);
        String openChosen = openList("chosen", field, plan);
        plan.markup("<div class=\"diva-membership\">").slot((state, out) -> {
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
        return "<fieldset>"
                + plan.html()
                        .element("legend")
                        .addClass(plan.classes(Theme.Part.LEGEND))
                        .text(title)
                + plan.html()
                        .element("div")
                        .attr("data-diva-list", list)
                        .attr("data-diva-height", field.text("height"))
                        .startTag();
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        return Inputs.markedValues(post);
    }
}
