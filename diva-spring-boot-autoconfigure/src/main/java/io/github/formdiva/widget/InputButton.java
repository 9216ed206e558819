package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.Objects;
import java.util.Set;

/** One of the four buttons that HTML writes as an {@code input}. It shows its {@code default}, or else its label. */
record InputButton(String type, String htmlType) implements Widget {

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BUTTON);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = htmlType.equals("image")
                ? plan.control("image")
                : plan.control("submit")
                        .attr("type", htmlType)
                        .attr("value", Objects.requireNonNullElse(field.text("default"), plan.label()));
        plan.markup(input.toString());
    }
}
