package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.value.Shapes;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the option that means a value but spells it differently: 1 for true, 1.5 for 1.50, 07 for 7. */
final class OptionMatch {

    private OptionMatch() {}

    /** The text of that option among the declared ones, or else the value's own. */
    static String declared(FormField field, Object value, String text, Call call) {
        return hasSpellings(value) && hasDeclaredOptions(field, call)
                ? among(call.texts().options(field), value, text)
                : text;
    }

    /** Other options are found only after the value has been read, and its texts follow them then. */
    static void respell(FieldState state, Options offered) {
        Object sample = sample(state);
        if (sample != null && !offered.holdsAll(state.storedTexts())) {
            state.respell(state.storedTexts().stream()
                    .map(text -> among(offered, sample, text))
                    .toList());
        }
    }

    /** Whether a condition names the value as such options do. It is asked before they are found. */
    static boolean isNamedBy(Condition condition, FieldState state) {
        FormField field = condition.field();
        Object sample =
                field.hasOptions() && !hasDeclaredOptions(field, state.scope().call()) ? sample(state) : null;
        return sample != null
                && state.effectiveTexts().stream()
                        .anyMatch(text -> condition.texts().stream().anyMatch(named -> means(named, sample, text)));
    }

    /** The sample tells what kind of value the text stands for. */
    static String among(Options options, @Nullable Object sample, String text) {
        if (sample != null && hasSpellings(sample) && options.position(text) < 0) {
            for (Widget.Option option : options) {
                if (means(option.text(), sample, text)) {
                    return option.text();
                }
            }
        }
        return text;
    }

    /** One of the field's values, if they are of a kind that has several spellings. */
    static @Nullable Object sample(FieldState state) {
        Object value = state.value();
        if (value != null && Shapes.isSeveral(value)) {
            List<Object> items = Shapes.items(value);
            value = items.isEmpty() ? null : items.get(0);
        }
        return hasSpellings(value) ? value : null;
    }

    private static boolean hasDeclaredOptions(FormField field, Call call) {
        return field.hasFixedOptions() && !call.replacesOptions(field);
    }

    private static boolean hasSpellings(@Nullable Object value) {
        return value instanceof Boolean || value instanceof Number || value instanceof LocalTime;
    }

    private static boolean means(String option, Object sample, String text) {
        if (sample instanceof Boolean) {
            Boolean offered = WireText.bool(option);
            return offered != null && offered.equals(WireText.bool(text));
        }
        String unit = sample instanceof Number ? "number" : "time";
        BigDecimal offered = WireText.measure(unit, option);
        BigDecimal stored = offered == null ? null : WireText.measure(unit, text);
        return offered != null && stored != null && offered.compareTo(stored) == 0;
    }
}
