package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.List;
import java.util.Set;

/** A range that shows its value in an {@code output}, which the script updates. */
final class Slider extends BuiltInWidget {

    private static final Widget RANGE = new MeasuredInput("range", Set.of());

    Slider() {
        super(List.of("slider"), "range", List.of("display", "unit", "range", "offset", "steps"), Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup("<div class=\"diva-slider\" data-diva-slider=\"\">");
        RANGE.compile(field, plan);
        if (field.flag("display", true)) {
            // Screen readers hear the value from the range itself.
            Element output =
                    plan.html().element("output").attr("for", plan.id()).attr("aria-live", "off");
            String unit = plan.translated("unit");
            plan.markup("<span>" + output.startTag())
                    .value()
                    .markup("</output>")
                    .text(unit == null ? "" : " " + unit)
                    .markup("</span>");
        }
        plan.markup("</div>");
    }
}
