package io.github.formdiva.widget.content.list;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.content.ContentWidget;

/** Links for navigation. */
public final class MenuWidget extends ContentWidget {

    public MenuWidget() {
        super("menu", "data", "href", "properties");
    }

    @Override
    public void compile(Field field, Plan plan) {

        Element nav = plan.control("nav").addClass("diva-menu").attr("aria-label", labelOr(plan, "menu"));
        plan.markup(nav.startTag() + "<ul>");
        ListWidget.addEntries(field, plan, "ul", new Items(field, "text", "href", "class", "current", "items"));
        plan.markup("</ul>" + nav.endTag());
    }
}
