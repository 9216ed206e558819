package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;

/** A colour picker. */
final class ColorInput implements Widget {

    @Override
    public String type() {
        return "color";
    }

    @Override
    public String inputType() {
        return "color";
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control("color");
        Inputs.closeWithValueIfAny(input, plan.markup(input.openStartTag()));
    }
}
