package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;

/** Plain text: a line ({@code label}), or a remark that stands out from the fields ({@code note}). */
final class TextWidget extends ContentWidget {

    TextWidget(String type, String... keys) {
        super(type, keys);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        Element element = type().equals("note")
                ? plan.control("p").attr("role", "note").addClass("diva-note")
                : plan.control("span").addClass(field.flag("dropcap", false) ? "diva-text diva-dropcap" : "diva-text");
        String declared = declaredText(field, plan);
        plan.markup(element.startTag());
        addContent(plan, declared, (value, state) -> state.format(value), (text, contextPath) -> html.escapeText(text));
        plan.markup(element.endTag());
    }
}
