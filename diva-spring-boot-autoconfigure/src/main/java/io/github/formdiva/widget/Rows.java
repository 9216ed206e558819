package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.html.Element;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.rule.ItemCount;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;

/** A repeating group of fields, with buttons to add, remove and reorder. Binding reads the rows itself. */
final class Rows extends BuiltInWidget {

    private static final String LAYOUT = "layout";
    private static final String TABLE = "table";

    Rows() {
        super(
                List.of("rows"),
                List.of("row_label", "add_label", "reorder", LAYOUT),
                Trait.ROWS,
                Trait.GROUP,
                Trait.SUBMITS,
                Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        boolean changeable = field.isEditable() && !plan.isDisplay();
        boolean isTable = isTable(field);
        ItemCount count = Inputs.itemCount(field);
        ListButtons buttons =
                new ListButtons(plan, Objects.requireNonNullElse(plan.translated("row_label"), plan.label()));
        Element list = plan.control("div").addClass("diva-rows").flag("data-diva-rows", true);
        list.addClass(isTable ? "diva-rows-table" : null);
        if (changeable) {
            buttons.announce(list, "add", "remove", "up", "down");
        }
        Frames frames = new Frames(
                buttons,
                changeable,
                field.flag("reorder", true),
                count.min(),
                plan.html()
                        .element("legend")
                        .addClass(plan.classes(Theme.Part.LEGEND))
                        .startTag(),
                " tabindex=\"-1\"" + Inputs.flag("autofocus", plan.html()));
        plan.markup(list.startTag())
                .slot(isTable ? frames::table : frames::fieldsets)
                .markup("</div>");
        plan.slot((state, out) -> {
            int size = state.rows().size();
            if (changeable && size < count.max() && state.part(WireNames.CLOSED) == null) {
                boolean takesFocus = size == 0 && Inputs.pressed(state) != null;
                out.markup(buttons.add("row.add").flag("autofocus", takesFocus).toString());
            }
        });
        if (!plan.isDisplay()) {
            plan.markup(plan.html().hidden(plan.name("shown"), "on").toString());
        }
    }

    private static boolean isTable(Field field) {
        String layout = field.text(LAYOUT);
        if (layout != null && !layout.equals(TABLE) && !layout.equals("fieldset")) {
            throw field.mistake(LAYOUT, "'layout' cannot be '" + layout + "'.", "Write table or fieldset.");
        }
        return TABLE.equals(layout);
    }

    /** What stands around the fields of each row. {@code focus} holds the attributes of the row that has changed. */
    private record Frames(
            ListButtons buttons, boolean changeable, boolean reorders, int min, String openLegend, String focus) {

        void fieldsets(State state, Output out) {
            List<Slot> rows = state.rows();
            int focused = ListButtons.changed(state, rows.size());
            for (int i = 0; i < rows.size(); i++) {
                out.markup("<fieldset class=\"diva-row\" data-diva-row=\"\"" + (i == focused ? focus : "") + ">")
                        .markup(openLegend)
                        .text(buttons.title(i))
                        .markup("</legend><div class=\"diva-row-fields\" data-diva-row-fields=\"\">");
                rows.get(i).write(state, out);
                out.markup("</div>")
                        .markup(changeable ? buttonsOf(i, rows.size()) : "")
                        .markup("</fieldset>");
            }
        }

        void table(State state, Output out) {
            RowCells table = (RowCells) state;
            List<Slot> rows = table.cells();
            if (rows.isEmpty()) {
                return;
            }
            int focused = ListButtons.changed(state, rows.size());
            out.markup("<table><thead><tr><td></td>")
                    .markup(table.headings())
                    .markup(changeable ? "<td></td>" : "")
                    .markup("</tr></thead><tbody>");
            for (int i = 0; i < rows.size(); i++) {
                out.markup("<tr class=\"diva-line\" data-diva-row=\"\"" + (i == focused ? focus : "") + ">")
                        .markup("<th scope=\"row\"><span>")
                        .text(buttons.title(i))
                        .markup("</span></th>");
                rows.get(i).write(state, out);
                out.markup(changeable ? "<td class=\"diva-line-end\">" + buttonsOf(i, rows.size()) + "</td>" : "")
                        .markup("</tr>");
            }
            out.markup("</tbody></table>");
        }

        private String buttonsOf(int index, int size) {
            return "<div class=\"diva-row-buttons\" data-diva-row-buttons=\"\">"
                    + (reorders && index > 0 ? buttons.forItem("up", index) : "")
                    + (reorders && index < size - 1 ? buttons.forItem("down", index) : "")
                    + (size > min ? buttons.forItem("remove", index) : "")
                    + "</div>";
        }
    }
}
