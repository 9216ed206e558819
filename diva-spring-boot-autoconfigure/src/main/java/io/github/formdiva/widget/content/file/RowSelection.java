package io.github.formdiva.widget.content.file;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.content.Definitions;
import io.github.formdiva.widget.content.Tag;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checkboxes of a file's rows. Each posts its row's key under the field's name. */
final class RowSelection {

    private final Html html;
    private final String column;
    private final String parameter;
    private final String heading;
    private final String label;
    private final @Nullable Tag checkbox;
    private final Function<String, List<String>> parameters;

    RowSelection(Widget.Field field, Widget.Plan plan, Function<String, List<String>> parameters) {
        if (field.get("name") == null) {
            throw field.mistake("select", "Selected rows are posted under the field's name.", "Add a 'name'.");
        }
        this.html = plan.html();
        this.column = Objects.toString(field.text("select"), "").strip();
        this.parameter = plan.name();
        this.heading = plan.message("file.select");
        this.label = plan.message("file.select.row", "{0}");
        this.parameters = parameters;
        Element input = html.checkbox(parameter, null)
                .addClass(plan.classes(Theme.Part.CHECK))
                .flag("disabled", !field.isEditable());
        this.checkbox = plan.isDisplay() ? null : new Tag(html, input);
    }

    /** The header cell of the checkbox column. */
    String heading() {
        return checkbox == null
                ? ""
                : html.element("th").attr("scope", "col").text(heading).toString();
    }

    /** Renders a row's checkbox cell. Rows that this request posted stay checked, as after a failed save. */
    Function<List<String>, String> cells(Sheet sheet, int width) throws UnreadableFileException {
        Tag input = checkbox;
        if (input == null) {
            return row -> "";
        }
        int index = index(sheet.header(), width);
        Set<String> posted = parameters.apply(parameter).stream()
                .map(key -> key.replace("\r\n", "\n"))
                .collect(Collectors.toSet());
        return row -> {
            String key = index < row.size() ? row.get(index) : "";
            if (key.isBlank()) {
                return "<td></td>";
            }
            Tag named = input.with("value", key).with("aria-label", label.replace("{0}", key));
            return "<td>" + (posted.contains(key) ? named.with("checked", "checked") : named).markup("") + "</td>";
        };
    }

    private int index(List<String> header, int width) throws UnreadableFileException {
        if (column.matches("\\d{1,9}") && Integer.parseInt(column) < width) {
            return Integer.parseInt(column);
        }
        return IntStream.range(0, header.size())
                .filter(i -> Definitions.normal(header.get(i).replace(" ", ""))
                        .equals(Definitions.normal(column.replace(" ", ""))))
                .findFirst()
                .orElseThrow(() -> new UnreadableFileException("column", column));
    }
}
