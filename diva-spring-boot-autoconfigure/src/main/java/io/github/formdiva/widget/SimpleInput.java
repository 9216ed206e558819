package io.github.formdiva.widget;

import io.github.formdiva.html.Element;
import io.github.formdiva.model.rule.Colors;
import java.lang.reflect.Field;
import java.util.List;

/** A control that only shows its value: a line of text, a textarea, a colour picker or a hidden input. */
final class SimpleInput extends BuiltInWidget implements StandardControl {

    SimpleInput(List<String> names) {
        super(names, names.get(0), List.of());
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control(type());
        switch (type()) {
            case "textarea" -> addTextarea(input, plan);
            case "color" -> Inputs.closeWithValueIfAny(input, plan.markup(input.openStartTag()), Colors::forInput);

            case "hidden" -> addHidden(input, plan);
            default -> addWithValue(input, plan);
        }
    }

    private static void addWithValue(Element input, Plan plan) {
        plan.markup(input.openStartTag() + " value=\"").value().markup("\"" + input.closeStartTag());
    }

    private static void addTextarea(Element textarea, Plan plan) {
        plan.markup(textarea.startTag());
        if (!plan.html().isXml()) {
            // An HTML parser drops one newline after the start tag.
            plan.slot((state, out) ->
                    out.markup(state.text().startsWith("\n") || state.text().startsWith("\r") ? "\n" : ""));
        }
        plan.value().markup("</textarea>");
    }

    /** One input for each value. Fields of other types that a form lists as hidden are written this way too. */
    private static void addHidden(Element input, Plan plan) {
        addWithValue(input, plan);
        String another = input.attr("id", null).openStartTag() + " value=\"";
        String end = "\"" + input.closeStartTag();
        plan.slot((state, out) -> {
            for (int i = 1; i < state.texts().size(); i++) {
                out.markup(another).text(state.texts().get(i)).markup(end);
            }
        });
    }
}
