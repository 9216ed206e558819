package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;

/** Links for navigation. */
final class MenuWidget extends ContentWidget {

    MenuWidget() {
        super("menu", "data", "href", "properties");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        Element nav = plan.control("nav").addClass("diva-menu").attr("aria-label", labelOr(plan, "menu"));
        Items items = new Items(field, "text", "href", "class", "current", "items");
        plan.markup(nav.startTag());
        addContent(
                plan,
                items.declared(field, plan, Definitions.data(field)),
                items::read,
                (entries, contextPath) -> html.element("ul")
                        .markup(ListWidget.entries(html, "ul", entries, contextPath))
                        .toString());
        plan.markup(nav.endTag());
    }
}
