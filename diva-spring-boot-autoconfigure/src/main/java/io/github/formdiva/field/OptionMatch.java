package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.time.LocalTime;

/** Finds the declared option that means a value but spells it differently: 1 for true, 1.5 for 1.50, 07 for 7. */
final class OptionMatch {

    private OptionMatch() {}

    /** The text of that option, or else the value's own. */
    static String text(FormField field, Object value, String text, Call call) {
        boolean hasSpellings = value instanceof Boolean || value instanceof Number || value instanceof LocalTime;
        if (!hasSpellings || !field.hasFixedOptions() || call.values().get(field.messageName()) != null) {
            return text;
        }
        Options options = call.texts().options(field);
        if (options.position(text) >= 0) {
            return text;
        }
        for (Widget.Option option : options) {
            if (means(option.text(), value, text)) {
                return option.text();
            }
        }
        return text;
    }

    private static boolean means(String option, Object value, String text) {
        if (value instanceof Boolean) {
            return value.equals(WireText.bool(option));
        }
        String unit = value instanceof Number ? "number" : "time";
        BigDecimal offered = WireText.measure(unit, option);
        BigDecimal stored = offered == null ? null : WireText.measure(unit, text);
        return offered != null && stored != null && offered.compareTo(stored) == 0;
    }
}
