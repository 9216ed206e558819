package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.Set;

/** One radio button for each option. */
final class RadioGroup implements Widget {

    @Override
    public String type() {
        return "radio";
    }

    @Override
    public Set<String> aliases() {
        return Set.of("radioGroup");
    }

    @Override
    public Set<String> keys() {
        return Set.of(Columns.KEY, "labels");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS, Trait.GROUP);
    }

    @Override
    public boolean usesAssets(Field field) {
        return field.get(Columns.KEY) != null;
    }

    @Override
    public void compile(Field field, Plan plan) {
        CheckRows.compile("radio", field, plan);
        plan.markup(Inputs.shown(field, plan));
    }
}
