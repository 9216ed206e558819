package io.github.formdiva.widget.content.list;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.content.ContentWidget;
import io.github.formdiva.widget.content.Definitions;
import io.github.formdiva.widget.content.Tag;
import java.util.List;
import java.util.regex.Pattern;

/** Paragraphs with optional headings, which the stylesheet balances over columns. */
public final class ParagraphsWidget extends ContentWidget {

    private static final Pattern EMPTY_LINE = Pattern.compile("(?>\\R)\\h*+(?>\\R)");

    public ParagraphsWidget() {
        super("paragraphs", "text", "data", "properties", "columns", "hclass", "heading_level");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        Element container = plan.control("div")
                .addClass("diva-paragraphs diva-paragraphs-" + Definitions.between(field, "columns", 1, 6, 1));
        Tag heading = new Tag(
                html, html.element("h" + Definitions.headingLevel(field)).addClass(field.text("hclass")));
        Items items = new Items(field, "text", "heading", "class");
        String text = plan.translated("text");
        if (field.get("text") != null && field.get("data") != null) {
            throw field.mistake("text", "The paragraphs have both 'text' and 'data'.", "Keep one of them.");
        }
        List<Item> declared =
                text != null ? List.of(Item.of(text, null)) : items.declared(field, plan, Definitions.data(field));
        plan.markup(container.startTag());
        addContent(plan, declared, items::read, (entries, contextPath) -> paragraphs(html, heading, entries));
        plan.markup(container.endTag());
    }

    private static String paragraphs(Html html, Tag heading, List<Item> items) {
        StringBuilder markup = new StringBuilder();
        for (Item item : items) {
            if (!item.heading().isBlank()) {
                markup.append(heading.text(item.heading()));
            }
            EMPTY_LINE
                    .splitAsStream(item.text())
                    .filter(text -> !text.isBlank())
                    .forEach(text -> markup.append(
                            html.element("p").addClass(item.cssClass()).text(text.strip())));
        }
        return markup.toString();
    }
}
