package io.github.formdiva.widget.content.file;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.content.Column;
import io.github.formdiva.widget.content.Definitions;
import io.github.formdiva.widget.content.Grid;
import io.github.formdiva.widget.content.Link;
import io.github.formdiva.widget.content.Tag;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows a file as a table. */
final class SheetView {

    /** Short rows are padded, so one long row in a small file could otherwise make a huge page. */
    private static final long MAX_PADDING = 1_000_000;

    private final Html html;
    private final Tag box;
    private final Tag table;
    private final String empty;
    private final @Nullable RowSelection selection;

    private SheetView(Widget.Field field, Widget.Plan plan, String name, @Nullable RowSelection selection) {
        this.html = plan.html();
        this.box = new Tag(html, Grid.scrolling(html.element("div"), field, name));
        this.table =
                new Tag(html, html.element("table").addClass("diva-table").addClass(plan.classes(Theme.Part.TABLE)));
        this.empty = html.element("p").text(plan.message("table.empty")).toString();
        this.selection = selection;
    }

    static FileViewWidget.View ofCsv(
            Widget.Field field, Widget.Plan plan, String name, @Nullable RowSelection selection) {
        Definitions.requireLibrary(
                field, "subtype", "org.apache.commons.csv.CSVFormat", "org.apache.commons:commons-csv");
        SheetView view = new SheetView(field, plan, name, selection);
        Character delimiter = delimiter(field);
        boolean hasHeader = field.flag("header", true);
        int titleRows = field.count("title_rows", -1);
        return text -> view.markup(Sheet.of(CsvReader.records(text, delimiter), hasHeader, titleRows));
    }

    /** Each line is a row of one cell. */
    static FileViewWidget.View ofLines(Widget.Field field, Widget.Plan plan, String name, RowSelection selection) {
        SheetView view = new SheetView(field, plan, name, selection);
        return text -> view.markup(Sheet.of(text.lines().map(List::of).toList(), false, 0));
    }

    private static @Nullable Character delimiter(Widget.Field field) {
        String declared = field.text("delimiter");
        if (declared == null) {
            return null;
        } else if (declared.equalsIgnoreCase("tab")) {
            return '\t';
        } else if (!declared.matches("[^\"\\r\\n\\x{10000}-\\x{10FFFF}]")) {
            throw field.mistake(
                    "delimiter", "'" + declared + "' cannot separate cells.", "Write one character in quotes, or tab.");
        }
        return declared.charAt(0);
    }

    private String markup(Sheet sheet) throws UnreadableFileException {
        List<Column> columns = sheet.header().stream()
                .map(name -> new Column(name, name, "", null))
                .toList();
        List<List<Link>> cells = sheet.rows().stream()
                .map(row -> row.stream().map(cell -> new Link(null, cell)).toList())
                .toList();
        Grid grid = new Grid(columns, cells);
        int width = grid.width();
        if (width == 0) {
            return empty;
        } else if (sheet.rows().stream().mapToLong(row -> width - row.size()).sum() > MAX_PADDING) {
            throw new UnreadableFileException("wide", "");
        }
        Function<List<String>, String> checkboxCell = selection == null ? row -> "" : selection.cells(sheet, width);
        StringBuilder markup = new StringBuilder();
        if (!sheet.titles().isEmpty()) {
            markup.append(html.element("caption").text(String.join("\n", sheet.titles())));
        }
        if (!sheet.header().isEmpty()) {
            markup.append("<thead><tr>")
                    .append(selection == null ? "" : selection.heading())
                    .append(grid.headings(html, width))
                    .append("</tr></thead>");
        }
        markup.append("<tbody>");
        for (int i = 0; i < sheet.rows().size(); i++) {
            markup.append("<tr>")
                    .append(checkboxCell.apply(sheet.rows().get(i)))
                    .append(grid.cells(html, grid.rows().get(i), width, false, ""))
                    .append("</tr>");
        }
        return box.markup(table.markup(markup + "</tbody>")) + (sheet.rows().isEmpty() ? empty : "");
    }
}
