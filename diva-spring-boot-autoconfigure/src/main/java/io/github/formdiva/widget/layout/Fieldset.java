package io.github.formdiva.widget.layout;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.BuiltInWidget;
import java.util.List;

/** Fields under a legend, optionally in columns. */
public final class Fieldset extends BuiltInWidget {

    public Fieldset() {
        super(List.of("fieldset"), List.of(COLUMNS), Trait.LAYOUT);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("fieldset").startTag());
        if (!plan.title().isEmpty()) {
            Element legend = plan.html().element("legend").attr("id", plan.id() + "_label");
            legend.addClass(field.text("label_class"));
            plan.markup(legend.markup(plan.title()).toString());
        }
        plan.markup(plan.comment());
        inColumns(field, plan, () -> field.children().forEach(plan::child));
        plan.markup("</fieldset>");
    }
}
