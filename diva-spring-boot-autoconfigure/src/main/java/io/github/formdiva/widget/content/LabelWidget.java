package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;

/** A line of text. */
final class LabelWidget extends ContentWidget {

    LabelWidget() {
        super("label", "text", "dropcap");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element span = plan.control("span")
                .addClass("diva-text")
                .addClass(field.flag("dropcap", false) ? "diva-dropcap" : null);
        plan.markup(span.startTag());
        addText(field, plan);
        plan.markup(span.endTag());
    }
}
