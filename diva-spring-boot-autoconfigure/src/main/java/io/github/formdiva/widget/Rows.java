package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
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
        int max = field.count("max", Integer.MAX_VALUE);
        String rowLabel = Objects.requireNonNullElse(plan.translated("row_label"), plan.label());
        String add = plan.button(
                        "add", Objects.requireNonNullElse(plan.translated("add_label"), plan.message("row.add")))
                .toString();
        String openLegend = plan.html()
                .element("legend")
                .addClass(plan.classes(Theme.Part.LEGEND))
                .startTag();
        plan.markup(plan.control("div").addClass("diva-rows").startTag()).slot((state, out) -> {
            List<Slot> rows = state.rows();
            for (int i = 0; i < rows.size(); i++) {
                String title = plan.message("row", rowLabel, i + 1);
                out.markup("<fieldset class=\"diva-row\">")
                        .markup(openLegend)
                        .text(title)
                        .markup("</legend><div class=\"diva-row-fields\">");
                rows.get(i).write(state, out);
                out.markup("</div>");
                if (changeable) {
                    out.markup("<div class=\"diva-row-buttons\">")
                            .markup(reorders && i > 0 ? button(plan, "up", i, title) : "")
                            .markup(reorders && i < rows.size() - 1 ? button(plan, "down", i, title) : "")
                            .markup(rows.size() > min ? button(plan, "remove", i, title) : "")
                            .markup("</div>");
                }
                out.markup("</fieldset>");
            }
            out.markup("</div>").markup(changeable && rows.size() < max ? add : "");
        });
        plan.markup(
                plan.isDisplay()
                        ? ""
                        : plan.html().hidden(plan.name("shown"), "on").toString());
    }

    /** A button whose accessible name says which row it acts on. */
    static String button(Plan plan, String verb, int index, String title) {
        String text = plan.message("row." + verb);
        return plan.button(verb + ":" + index, text)
                .attr("aria-label", text + ": " + title)
                .toString();
    }
}
