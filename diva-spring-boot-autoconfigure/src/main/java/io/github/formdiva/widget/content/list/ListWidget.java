package io.github.formdiva.widget.content.list;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import io.github.formdiva.widget.content.ContentWidget;
import io.github.formdiva.widget.content.Definitions;
import java.util.List;

/** An unordered or ordered list, whose entries may be links and hold lists. */
public final class ListWidget extends ContentWidget {

    public ListWidget() {
        super(List.of("list"), List.of("data", "href", "properties", "ordered"), Trait.CONTENT);
    }

    @Override
    public void compile(Field field, Plan plan) {

        String kind = field.flag("ordered", false) ? "ol" : "ul";
        Element list = plan.control(kind);
        plan.markup(list.startTag());
        addEntries(field, plan, kind, new Items(field, "text", "href", "class", "items"));
        plan.markup(list.endTag());
    }

    static void addEntries(Field field, Plan plan, String kind, Items items) {
        Html html = plan.html();
        List<Item> declared = items.declared(field, plan, Definitions.data(field));
        addContent(plan, declared, items::read, (entries, contextPath) -> entries(html, kind, entries, contextPath));
    }

    /** Markup: an {@code li} for each item, with the items below it in a list of this kind. */
    private static String entries(Html html, String kind, List<Item> items, String contextPath) {
        StringBuilder markup = new StringBuilder();
        for (Item item : items) {
            Element entry = html.element("li").addClass(item.cssClass());
            Url url = item.url();
            if (item.current()) {
                entry.child(html.element(url == null ? "span" : "a")
                        .attr("href", url == null ? null : url.under(contextPath))
                        .attr("aria-current", "page")
                        .text(item.text()));
            } else {
                entry.markup(Url.link(html, url, item.text(), contextPath));
            }
            if (!item.items().isEmpty()) {
                entry.child(html.element(kind).markup(entries(html, kind, item.items(), contextPath)));
            }
            markup.append(entry);
        }
        return markup.toString();
    }
}
