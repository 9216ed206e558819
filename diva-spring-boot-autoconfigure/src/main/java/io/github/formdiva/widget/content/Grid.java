package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Sizes;
import io.github.formdiva.widget.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a table, ready to write. A row may be shorter or longer than the columns. */
public record Grid(List<Column> columns, List<List<Link>> rows) {

    private static final Link BLANK = new Link(null, "");

    public int width() {
        return Math.max(columns.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    }

    /** Markup: the cells of the heading row. A heading without text is an ordinary cell. */
    public String headings(Html html, int width) {
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < width; i++) {
            String label = i < columns.size() ? columns.get(i).label() : "";
            Element cell =
                    label.isBlank() ? html.element("td") : html.element("th").attr("scope", "col");
            markup.append(cell.addClass(cssClass(i)).text(label));
        }
        return markup.toString();
    }

    /** Markup: the cells of one row, filled up to the width. */
    public String cells(Html html, List<Link> row, int width, boolean firstIsHeading, String contextPath) {
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < width; i++) {
            Link link = i < row.size() ? row.get(i) : BLANK;
            Element cell = i == 0 && firstIsHeading && !link.text().isBlank()
                    ? html.element("th").attr("scope", "row")
                    : html.element("td");
            markup.append(cell.addClass(cssClass(i)).markup(Url.link(html, link.url(), link.text(), contextPath)));
        }
        return markup.toString();
    }

    private @Nullable String cssClass(int column) {
        return column < columns.size() ? columns.get(column).cssClass() : null;
    }

    /** Makes an element a box that scrolls when its content does not fit, and that the keyboard can reach. */
    public static Element scrolling(Element box, Widget.Field field, String name) {
        Element sized = Sizes.box(box, field);
        return sized.attr("role", "group").attr("aria-label", name).attr("tabindex", "0");
    }
}
