package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One checkbox for each option. A {@code checkbox} field becomes this when it has options. */
final class CheckboxGroup implements Widget {

    @Override
    public String type() {
        return "checkbox";
    }

    @Override
    public Set<String> aliases() {
        return Set.of("checkboxes");
    }

    @Override
    public Set<String> keys() {
        return Set.of(Columns.KEY, "labels");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.OPTIONS, Trait.GROUP, Trait.MULTIPLE);
    }

    @Override
    public boolean usesAssets(Field field) {
        return field.get(Columns.KEY) != null;
    }

    @Override
    public void compile(Field field, Plan plan) {
        CheckRows.compile("checkbox", field, plan);
        plan.markup(plan.marker());
    }

    @Override
    public @Nullable List<String> read(Field field, Post post) {
        return Inputs.markedValues(post);
    }
}
