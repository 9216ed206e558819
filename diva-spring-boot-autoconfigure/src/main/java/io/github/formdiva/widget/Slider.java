package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.Set;

/** A range that shows its value in an {@code output}, which the script keeps in step. */
final class Slider implements Widget {

    private static final Widget RANGE = new MeasuredInput("range", Set.of());

    @Override
    public String type() {
        return "slider";
    }

    @Override
    public String inputType() {
        return "range";
    }

    @Override
    public Set<String> keys() {
        return Set.of("display", "unit", "range", "offset", "steps");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup("<div class=\"diva-slider\">");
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
