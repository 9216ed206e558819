package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.Arrays;

/** An element's tags, fixed at startup, that take more attributes and the content in each request. */
final class Tag {

    private final Html html;
    private final String opening;
    private final String closing;
    private final String end;

    /** The named attributes are left out, since {@link #with} writes them. */
    Tag(Html html, Element element, String... later) {
        Arrays.stream(later).forEach(name -> element.attr(name, null));
        this.html = html;
        this.opening = element.openStartTag();
        this.closing = element.closeStartTag();
        this.end = element.endTag();
    }

    private Tag(Tag base, String opening) {
        this.html = base.html;
        this.opening = opening;
        this.closing = base.closing;
        this.end = base.end;
    }

    /** A plain element with the field's id, for a link or image that has no URL and so takes none of its attributes. */
    static Tag standIn(Widget.Field field, Widget.Plan plan) {
        return new Tag(
                plan.html(), plan.html().element("span").attr("id", plan.id()).addClass(field.text("class")));
    }

    Tag with(String attribute, String value) {
        return new Tag(this, opening + " " + attribute + "=\"" + html.escapeText(value) + "\"");
    }

    String text(String text) {
        return markup(html.escapeText(text));
    }

    String markup(String markup) {
        return opening + closing + markup + end;
    }
}
