package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.List;
import java.util.Set;

/** An unordered or ordered list, whose entries may be links and hold lists. */
final class ListWidget extends ContentWidget {

    ListWidget() {
        super("list", "data", "href", "properties", "ordered");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.CONTENT);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        String kind = field.flag("ordered", false) ? "ol" : "ul";
        Element list = plan.control(kind);
        Items items = new Items(field, "text", "href", "class", "items");
        plan.markup(list.startTag());
        addContent(
                plan,
                items.declared(field, plan, Definitions.data(field)),
                items::read,
                (entries, contextPath) -> entries(html, kind, entries, contextPath));
        plan.markup(list.endTag());
    }

    /** Markup: an {@code li} for each item, with the items below it in a list of this kind. */
    static String entries(Html html, String kind, List<Item> items, String contextPath) {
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
