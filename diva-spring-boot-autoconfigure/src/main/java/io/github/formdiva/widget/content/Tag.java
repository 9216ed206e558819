package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;

/** An element's tags, fixed at startup, that take more attributes and the content in each request. */
public record Tag(Html html, String opening, String closing, String end) {

    /** The element must not have the attributes that {@link #with} adds later. */
    public Tag(Html html, Element element) {
        this(html, element.openStartTag(), element.closeStartTag(), element.endTag());
    }

    /** A plain element with the field's id, for a link or image that has no URL and so takes none of its attributes. */
    static Tag standIn(Widget.Field field, Widget.Plan plan) {
        return new Tag(
                plan.html(), plan.html().element("span").attr("id", plan.id()).addClass(field.text("class")));
    }

    public Tag with(String attribute, String value) {
        return new Tag(html, opening + " " + attribute + "=\"" + html.escapeText(value) + "\"", closing, end);
    }

    public String text(String text) {
        return markup(html.escapeText(text));
    }

    public String markup(String markup) {
        return opening + closing + markup + end;
    }
}
