package io.github.formdiva.widget.content;

import io.github.formdiva.Theme;
import io.github.formdiva.error.DataException;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table, or only its rows, to add to a table that the page already has. */
final class TableWidget extends ContentWidget {

    TableWidget() {
        super(
                List.of("table", "table-row"),
                List.of("columns", "data", "caption", "row_headings", "rows_only"),
                Trait.CONTENT,
                Trait.ASSETS,
                Trait.SIZED);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        boolean oneRow =
                Definitions.normal(Objects.toString(field.text("type"))).equals("tablerow");
        boolean rowHeadings = field.flag("row_headings", false);
        List<Column> columns = Column.declared(field, plan);
        Grid declared = declared(field, plan, columns, rows(Definitions.data(field), oneRow));
        BiFunction<Object, State, Grid> reader =
                (value, state) -> read(columns, rows(ContentShapes.entries(value), oneRow), state);
        if (field.flag("rows_only", oneRow)) {
            addContent(plan, declared, reader, (grid, path) -> body(html, grid, rowHeadings, path));
            return;
        }
        String caption = plan.translated("caption");
        Element box = Grid.scrolling(html.element("div"), field, caption != null ? caption : labelOr(plan, "table"));
        Element table = plan.control("table").addClass("diva-table").addClass(plan.classes(Theme.Part.TABLE));
        String empty = plan.message("table.empty");
        plan.markup(box.startTag()).markup(table.startTag());
        if (caption != null) {
            plan.markup(html.element("caption").text(caption).toString());
        }
        addContent(plan, declared, reader, (grid, path) -> {
            String body = grid.rows().isEmpty() ? emptyRow(html, grid, empty) : body(html, grid, rowHeadings, path);
            String head =
                    grid.columns().isEmpty() ? "" : "<thead><tr>" + grid.headings(html, grid.width()) + "</tr></thead>";
            return head + "<tbody>" + body + "</tbody>";
        });
        plan.markup(table.endTag()).markup(box.endTag());
    }

    /** For {@code table-row}, a list of plain values is the cells of one row. */
    private static List<?> rows(List<?> entries, boolean oneRow) {
        boolean cells = oneRow
                && !entries.isEmpty()
                && entries.stream().allMatch(cell -> cell == null || ContentShapes.isPlain(cell));
        return cells
                ? List.of(entries)
                : entries.stream().filter(Objects::nonNull).toList();
    }

    private static Grid declared(Field field, Plan plan, List<Column> given, List<?> rows) {
        List<Column> columns = given.isEmpty() ? Column.ofKeys(rows) : given;
        List<List<Link>> cells = new ArrayList<>();
        for (Object row : rows) {
            Map<?, ?> named = row instanceof Map<?, ?> map ? map : byName(columns, ContentShapes.entries(row));
            List<?> values = row instanceof Map<?, ?>
                    ? columns.stream().map(column -> named.get(column.name())).toList()
                    : ContentShapes.entries(row);
            List<Link> links = new ArrayList<>();
            for (int i = 0; i < values.size(); i++) {
                String text = Objects.requireNonNullElse(
                        plan.translated("data." + cells.size() + "." + i),
                        Definitions.text(field, "data", values.get(i)));
                UrlPattern href = href(columns, i);
                links.add(new Link(href == null ? null : href.fill(named::get), text));
            }
            cells.add(links);
        }
        return new Grid(columns, cells);
    }

    private static Grid read(List<Column> given, List<?> rows, State state) {
        List<Column> columns = given.isEmpty() ? Column.ofKeys(rows) : given;
        List<List<Link>> cells = rows.stream()
                .map(row -> given.isEmpty() && row instanceof Map<?, ?> map ? inOrder(columns, map) : row)
                .map(row -> cells(columns, row, state))
                .toList();
        return new Grid(columns, cells);
    }

    /** A map's own keys are no paths, and need not be strings. */
    private static List<?> inOrder(List<Column> columns, Map<?, ?> row) {
        Map<String, @Nullable Object> byText = new HashMap<>();
        row.forEach((key, value) -> byText.put(Objects.toString(key), value));
        return columns.stream().map(column -> byText.get(column.name())).toList();
    }

    private static List<Link> cells(List<Column> columns, Object row, State state) {
        boolean positional = ContentShapes.isPlain(row) || ContentShapes.isSeveral(row);
        if (!positional && columns.isEmpty()) {
            throw new DataException(
                    "content.columns",
                    "A table of [_1] needs 'columns' that name the properties to show",
                    row.getClass().getName());
        }
        List<?> values = positional
                ? ContentShapes.entries(row)
                : columns.stream().map(column -> state.read(row, column.name())).toList();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            UrlPattern href = href(columns, i);
            Url url = href == null ? null : href.fill(positional ? byName(columns, values) : row, state);
            links.add(new Link(url, state.format(values.get(i))));
        }
        return links;
    }

    private static Map<String, @Nullable Object> byName(List<Column> columns, List<?> values) {
        Map<String, @Nullable Object> named = new HashMap<>();
        for (int i = 0; i < Math.min(columns.size(), values.size()); i++) {
            named.put(columns.get(i).name(), values.get(i));
        }
        return named;
    }

    private static @Nullable UrlPattern href(List<Column> columns, int index) {
        return index < columns.size() ? columns.get(index).href() : null;
    }

    private static String body(Html html, Grid grid, boolean rowHeadings, String contextPath) {
        int width = Math.max(1, grid.width());
        return grid.rows().stream()
                .map(row -> "<tr>" + grid.cells(html, row, width, rowHeadings, contextPath) + "</tr>")
                .collect(Collectors.joining());
    }

    private static String emptyRow(Html html, Grid grid, String text) {
        Element cell = html.element("td").attr("colspan", grid.width() > 1 ? String.valueOf(grid.width()) : null);
        return html.element("tr").child(cell.text(text)).toString();
    }
}
