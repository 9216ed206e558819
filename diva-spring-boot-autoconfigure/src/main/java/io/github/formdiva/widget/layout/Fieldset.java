package io.github.formdiva.widget.layout;

import io.github.formdiva.Widget;
import io.github.formdiva.widget.Columns;
import java.util.Set;

/** Fields under a legend, optionally in columns. */
public final class Fieldset implements Widget {

    @Override
    public String type() {
        return "fieldset";
    }

    @Override
    public Set<String> keys() {
        return Set.of(Columns.KEY);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LAYOUT);
    }

    @Override
    public boolean usesAssets(Field field) {
        return field.get(Columns.KEY) != null;
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("fieldset").startTag());
        if (!plan.title().isEmpty()) {
            plan.markup(plan.html()
                    .element("legend")
                    .attr("id", plan.id() + "_label")
                    .addClass(field.text("label_class"))
                    .markup(plan.title())
                    .toString());
        }
        plan.markup(plan.comment());
        Columns.around(field, plan, () -> field.children().forEach(plan::child));
        plan.markup("</fieldset>");
    }
}
