package io.github.formdiva.render.compile;

import io.github.formdiva.Widget;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.render.markup.Captions;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The plan that all rows of a field share. It is compiled with a placeholder for the row's index, since a client
 * chooses how many rows there are. The placeholder is random and never leaves the server, so no value can hold it.
 */
public final class RowPlan {

    private static final String CELL = "<td data-diva-row-fields=\"\">";
    private static final String HEADED_CELL = "<td class=\"diva-headed\" data-diva-row-fields=\"\">";

    private final Map<FormField, String> headings = new ConcurrentHashMap<>();
    private final String placeholder = UUID.randomUUID().toString();
    private final String rowName;
    private final FormPlan plan;

    RowPlan(FieldPlan owner) {
        this.rowName = owner.wireName + "[" + placeholder + "]";
        this.plan = new FormPlan(owner.settings(), owner.field().rowFields(), rowName + ".", owner);
    }

    public FormPlan plan() {
        return plan;
    }

    Widget.Slot writer(FormState row, int index) {
        return (state, out) -> {
            MarkupBuffer markup = plan.newBuffer();
            plan.writeVisible(row, markup);
            writeHidden(row, markup);
            out.markup(numbered(markup.join(), index));
        };
    }

    /** What has no column, such as the row's key, stands in the last cell. */
    Widget.Slot cellWriter(FormState row, int index) {
        return (state, out) -> {
            MarkupBuffer markup = plan.newBuffer();
            String close = "";
            for (FormField field : columns(row)) {
                markup.markup(close).markup(hasOwnCaptions(field) ? CELL : HEADED_CELL);
                plan.plan(field).write(row, markup);
                close = "</td>";
            }
            markup.markup(close.isEmpty() ? CELL : "");
            row.fields().visible().stream()
                    .filter(FormField::isHidden)
                    .forEach(field -> plan.plan(field).write(row, markup));
            writeHidden(row, markup);
            out.markup(numbered(markup.markup("</td>").join(), index));
        };
    }

    String headings(FormState row) {
        StringBuilder markup = new StringBuilder();
        for (FormField field : columns(row)) {
            markup.append(headings.computeIfAbsent(field, this::heading));
        }
        return markup.isEmpty() ? "<td></td>" : markup.toString();
    }

    private String heading(FormField field) {
        String captions = hasOwnCaptions(field) ? "" : new Captions(new FieldCompiler(plan.plan(field), 0)).heading();
        return captions.isEmpty() ? "<td></td>" : "<th scope=\"col\">" + captions + "</th>";
    }

    /** A field that its condition hides keeps its column, since another row may show it. */
    private List<FormField> columns(FormState row) {
        return row.fields().visible().stream()
                .filter(field -> !field.isHidden()
                        && plan.plan(field).isOnPage(row.state(field).with(FieldState.Flag.CONCEALED, false)))
                .toList();
    }

    /** A heading stands for one label, and not for those of the fields inside. */
    private static boolean hasOwnCaptions(FormField field) {
        return field.kind().holdsFields() || field.kind().isCommand();
    }

    private void writeHidden(FormState row, MarkupBuffer markup) {
        plan.writeHidden(row, markup);
        if (!plan.settings().isDisplay()) {
            markup.markup(hidden(WireNames.ROW_KEY, Objects.requireNonNullElse(row.rowKey(), "")));
            Object data = row.data();
            if (data != null && row.context().environment().persistence().isEntity(data.getClass())) {
                markup.markup(hidden(WireNames.SEEN, Objects.requireNonNullElseGet(row.postedDigest(), row::digest)));
            }
        }
    }

    private String hidden(String part, String value) {
        return plan.html().hidden(WireNames.part(rowName, part), value).toString();
    }

    String numbered(String markup, int index) {
        return markup.replace(placeholder, Integer.toString(index));
    }
}
