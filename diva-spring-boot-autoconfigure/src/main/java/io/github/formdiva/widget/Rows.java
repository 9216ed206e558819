package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A repeating group of fields, with buttons to add, remove and reorder. Binding reads the rows itself. */
final class Rows implements Widget {

    @Override
    public String type() {
        return "rows";
    }

    @Override
    public Set<String> keys() {
        return Set.of("row_label", "add_label", "reorder");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.ROWS, Trait.GROUP, Trait.SUBMITS, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        boolean changeable = field.isEditable() && !plan.isDisplay();
        boolean reorders = field.flag("reorder", true);
        int min = field.count("min", 0);
        int max = field.count("max", Inputs.MAX_ITEMS);
        ListButtons buttons =
                new ListButtons(plan, Objects.requireNonNullElse(plan.translated("row_label"), plan.label()));
        Element list = plan.control("div").addClass("diva-rows");
        if (changeable) {
            buttons.announce(list, "add", "remove", "up", "down");
        }
        String openLegend = plan.html()
                .element("legend")
                .addClass(plan.classes(Theme.Part.LEGEND))
                .startTag();
        String focus = " tabindex=\"-1\"" + Inputs.flag("autofocus", plan.html());
        plan.markup(list.startTag()).slot((state, out) -> {
            List<Slot> rows = state.rows();
            int focused = ListButtons.changed(state, rows.size());
            for (int i = 0; i < rows.size(); i++) {
                out.markup("<fieldset class=\"diva-row\"" + (i == focused ? focus : "") + ">")
                        .markup(openLegend)
                        .text(buttons.title(i))
                        .markup("</legend><div class=\"diva-row-fields\">");
                rows.get(i).write(state, out);
                out.markup("</div>");
                if (changeable) {
                    out.markup("<div class=\"diva-row-buttons\">")
                            .markup(reorders && i > 0 ? buttons.forItem("up", i) : "")
                            .markup(reorders && i < rows.size() - 1 ? buttons.forItem("down", i) : "")
                            .markup(rows.size() > min ? buttons.forItem("remove", i) : "")
                            .markup("</div>");
                }
                out.markup("</fieldset>");
            }
            out.markup("</div>");
            if (changeable && rows.size() < max) {
                out.markup(buttons.add("row.add")
                        .flag("autofocus", rows.isEmpty() && Inputs.pressed(state) != null)
                        .toString());
            }
        });
        plan.markup(
                plan.isDisplay()
                        ? ""
                        : plan.html().hidden(plan.name("shown"), "on").toString());
    }
}
