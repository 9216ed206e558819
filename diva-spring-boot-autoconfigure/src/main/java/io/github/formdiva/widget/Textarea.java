package io.github.formdiva.widget;

import io.github.formdiva.Widget;

/** Several lines of text. */
final class Textarea implements Widget {

    @Override
    public String type() {
        return "textarea";
    }

    @Override
    public String inputType() {
        return "textarea";
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("textarea").startTag());
        if (!plan.html().isXml()) {
            // An HTML parser drops one newline after the start tag.
            plan.slot((state, out) ->
                    out.markup(state.text().startsWith("\n") || state.text().startsWith("\r") ? "\n" : ""));
        }
        plan.value().markup("</textarea>");
    }
}
