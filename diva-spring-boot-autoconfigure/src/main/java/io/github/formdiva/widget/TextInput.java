package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.Set;

/** One line of text: {@code text}, {@code search}, {@code tel}, {@code url} or {@code email}. */
record TextInput(String type, Set<String> aliases) implements Widget {

    @Override
    public String inputType() {
        return type;
    }

    @Override
    public void compile(Field field, Plan plan) {
        Inputs.withValue(plan.control(type), plan);
    }
}
