package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FormField;
import io.github.formdiva.html.Element;
import io.github.formdiva.widget.Sizes;

/** The box that gives a {@code width} and {@code height} to a field that is more than one control. */
final class SizedBox {

    private SizedBox() {}

    static boolean isNeeded(FormField field) {
        return (field.keys().has(Key.WIDTH) || field.keys().has(Key.HEIGHT))
                && (field.is(Widget.Trait.GROUP) || !field.hasValue())
                && !field.is(Widget.Trait.SIZED);
    }

    static void around(FieldCompiler plan, Runnable content) {
        FormField field = plan.field();
        if (!isNeeded(field) || (plan.isDisplay() && field.hasValue())) {
            content.run();
            return;
        }
        Element box = Sizes.box(plan.html().element("div"), field);
        if (!field.hasValue() && field.keys().has(Key.HEIGHT)) {
            // It may hold nothing that takes the focus, and the keyboard must still scroll it.
            box.attr("tabindex", "0")
                    .attr("role", "group")
                    .attr("aria-label", plan.label().isEmpty() ? null : plan.label());
        }
        plan.markup(box.startTag());
        content.run();
        plan.markup(box.endTag());
    }
}
