package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.value.PropertyPath;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;

/** A number, range, date or time, with a {@code step} under which the browser accepts the value that it shows. */
record MeasuredInput(String type, Set<String> aliases) implements Widget {

    @Override
    public String inputType() {
        return type;
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control(type).attr("step", null);
        plan.markup(input.openStartTag());
        addStep(field, plan);
        if (type.equals("range")) {
            Inputs.closeWithValueIfAny(input, plan);
        } else {
            plan.markup(" value=\"").value().markup("\"" + input.closeStartTag());
        }
    }

    private void addStep(Field field, Plan plan) {
        String declared = field.text("step");
        if (declared == null) {
            addStepForValue(plan);
            return;
        }
        String attribute = " step=\"" + plan.html().escapeText(declared) + "\"";
        BigDecimal step = WireText.number(declared);
        if (step == null || step.signum() <= 0 || type.equals("range")) {
            plan.markup(attribute);
            return;
        }
        String min = field.text("min");
        BigDecimal base = Objects.requireNonNullElse(min == null ? null : WireText.measure(type, min), BigDecimal.ZERO);
        boolean takesWholeNumbers = type.equals("number") && isMultiple(BigDecimal.ONE, step) && isMultiple(base, step);
        // Browsers refuse a value between the steps or, without 'min', count the steps from it.
        plan.slot((state, out) -> {
            String text = state.text();
            BigDecimal value = text.isEmpty() || (takesWholeNumbers && PropertyPath.position(text) >= 0)
                    ? null
                    : WireText.measure(type, text);
            out.markup(value == null || isMultiple(value.subtract(base), step) ? attribute : " step=\"any\"");
        });
    }

    private static boolean isMultiple(BigDecimal value, BigDecimal step) {
        return value.remainder(step).signum() == 0;
    }

    /** The browser's own step is a whole number, or a minute. */
    private void addStepForValue(Plan plan) {
        if (type.equals("number") || type.equals("range")) {
            plan.slot((state, out) -> {
                boolean fractional = state.text().indexOf('.') >= 0
                        || (state.value() instanceof Number number && WireParser.isFractional(number.getClass()));
                out.markup(fractional ? " step=\"any\"" : "");
            });
        } else if (type.equals("time") || type.equals("datetime-local")) {
            plan.slot((state, out) -> {
                String text = state.text();
                boolean seconds = text.indexOf(':') != text.lastIndexOf(':');
                out.markup(!seconds ? "" : text.indexOf('.') < 0 ? " step=\"1\"" : " step=\"any\"");
            });
        }
    }
}
