package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Rules;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** Checks {@code min}, {@code max} and {@code step} of a number, date or time. */
final class MeasureRules {

    private MeasureRules() {}

    static void check(BoundField bound, String text, boolean isStored) {
        FormField field = bound.field();
        Rules rules = field.rules();
        String type = field.inputType();
        boolean range = type.equals("range");
        BigDecimal min = rules.min() == null && range ? BigDecimal.ZERO : rules.min();
        BigDecimal max = rules.max() == null && range ? Untouched.RANGE_MAX : rules.max();
        Class<?> item = bound.type().item();
        if (min == null && max == null && rules.step() == null && (isStored || item == LocalDate.class)) {
            return;
        }
        boolean numeric = range || type.equals("number");
        BigDecimal measure = WireText.measure(type, text);
        if (measure == null) {
            if (!isStored) {
                bound.refuse(Problem.of(!numeric ? type : WireParser.isWhole(item) ? "integer" : "number"));
            }
            return;
        }
        boolean low = min != null && measure.compareTo(min) < 0;
        boolean high = max != null && measure.compareTo(max) > 0;
        boolean passesMidnight = type.equals("time") && min != null && max != null && min.compareTo(max) > 0;
        if (passesMidnight ? low && high : low || high) {
            Key key = low ? Key.MIN : Key.MAX;
            String limit = Objects.requireNonNullElse(field.keys().text(key), String.valueOf(low ? min : max));
            bound.report(
                    numeric
                            ? Problem.of(key.word(), limit)
                            : Problem.of(key.word() + ".date", limit.replace('T', ' ')));
        } else {
            checkStep(bound, measure, isStored);
        }
    }

    private static void checkStep(BoundField bound, BigDecimal measure, boolean isStored) {
        FormField field = bound.field();
        BigDecimal step = field.rules().step();
        BigDecimal min = field.rules().min();
        if (step == null || isOnStep(measure, Objects.requireNonNullElse(min, BigDecimal.ZERO), step)) {
            return;
        } else if (field.isFromModel(Key.STEP)) {
            // The model's step stands for a number of decimals, and a stored value fits its column already.
            if (isStored || isOnStep(measure, BigDecimal.ZERO, step)) {
                return;
            }
        } else if (min == null) {
            // Without 'min', a browser counts steps from the value in the markup.
            List<String> shown =
                    bound.isFresh() ? field.defaults() : bound.state().storedTexts();
            BigDecimal base = shown.isEmpty() ? null : WireText.measure(field.inputType(), shown.get(0));
            if (base != null && isOnStep(measure, base, step)) {
                return;
            }
        }
        BigDecimal unit = step.stripTrailingZeros();
        boolean countsDecimals = field.isFromModel(Key.STEP)
                && unit.scale() > 0
                && unit.unscaledValue().equals(BigInteger.ONE);
        bound.report(
                countsDecimals ? Problem.of("step.decimals", unit.scale()) : Problem.of("step", step.toPlainString()));
    }

    private static boolean isOnStep(BigDecimal measure, BigDecimal base, BigDecimal step) {
        BigDecimal distance = measure.subtract(base);
        return distance.divide(step, 0, RoundingMode.DOWN).multiply(step).compareTo(distance) == 0;
    }
}
