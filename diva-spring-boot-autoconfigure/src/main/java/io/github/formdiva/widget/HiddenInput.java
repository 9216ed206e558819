package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;

/** A hidden input for each value. It also writes the fields of other types that a form lists as hidden. */
final class HiddenInput implements Widget {

    @Override
    public String type() {
        return "hidden";
    }

    @Override
    public String inputType() {
        return "hidden";
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control("hidden");
        Inputs.withValue(input, plan);
        String another = input.attr("id", null).openStartTag() + " value=\"";
        String end = "\"" + input.closeStartTag();
        plan.slot((state, out) -> {
            for (int i = 1; i < state.texts().size(); i++) {
                out.markup(another).text(state.texts().get(i)).markup(end);
            }
        });
    }
}
