package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.Objects;
import java.util.Set;

/** A {@code submit} or {@code reset} input, which shows its {@code default} or else its label. */
record InputButton(String type) implements Widget {

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BUTTON);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control(type)
                .attr("value", Objects.requireNonNullElse(field.text("default"), plan.label()))
                .toString());
    }
}
