package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A number, range, date or time. Its {@code step} is relaxed where the browser would reject the current value. */
record MeasuredInput(String type, Set<String> aliases) implements Widget, StandardControl {

    @Override
    public String inputType() {
        return type;
    }

    @Override
    public boolean usesAssets(Field field) {
        // Firefox and Safari have only a text box for these, in which the script shows the format.
        return type.equals("month") || type.equals("week");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element input = plan.control(type).attr("step", null);
        plan.markup(input.openStartTag());
        addStep(field, plan);
        if (type.equals("range")) {
            Inputs.closeWithValueIfAny(input, plan, UnaryOperator.identity());
        } else {
            plan.markup(" value=\"").value().markup("\"" + input.closeStartTag());
        }
    }

    private void addStep(Field field, Plan plan) {
        String declared = field.text("step");
        if (declared == null) {
            addStepForValue(field, plan);
            return;
        }
        String attribute = " step=\"" + plan.html().escapeText(declared) + "\"";
        BigDecimal step = WireText.number(declared);
        if (step == null || step.signum() <= 0 || type.equals("range")) {
            plan.markup(attribute);
            return;
        }
        Syntax syntax = Syntax.of(type);
        String min = ((ThemedPlan) plan).attribute(Key.MIN);
        BigDecimal base = Objects.requireNonNullElse(min == null ? null : syntax.measure(min), BigDecimal.ZERO);
        // Browsers refuse a value between the steps or, without 'min', count the steps from it.
        plan.slot((state, out) -> {
            BigDecimal value = state.text().isEmpty() ? null : syntax.measure(state.text());
            out.markup(value == null || WireText.isOnStep(value, base, step) ? attribute : " step=\"any\"");
        });
    }

    /** The default step is 1, or one minute, so a value with decimals or seconds needs a finer one. */
    private void addStepForValue(Field field, Plan plan) {
        if (type.equals("number")) {
            // The server takes decimals, unless the class of the value cannot hold them.
            boolean countsFromFraction =
                    Objects.requireNonNullElse(field.text("min"), "").contains(".");
            plan.slot((state, out) -> {
                boolean whole = state.value() instanceof Number number && WireParser.isWhole(number.getClass());
                out.markup(whole && !countsFromFraction && state.text().indexOf('.') < 0 ? "" : " step=\"any\"");
            });
        } else if (type.equals("range")) {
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
