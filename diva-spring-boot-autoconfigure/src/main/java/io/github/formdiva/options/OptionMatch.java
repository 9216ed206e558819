package io.github.formdiva.options;

import io.github.formdiva.Widget;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireText;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the option that means a value but spells it differently: 1 for true, 1.5 for 1.50, 07 for 7. */
public final class OptionMatch {

    private OptionMatch() {}

    /** Whether one of the named texts means one of the value's own. */
    public static boolean isNamedIn(List<String> named, @Nullable Object value, List<String> texts) {
        Object sample = sample(value);
        return sample != null
                && texts.stream().anyMatch(text -> named.stream().anyMatch(other -> means(other, sample, text)));
    }

    /** The text of the option that means this text, or else the text. The sample gives the class of the value. */
    static String among(OptionSet options, @Nullable Object sample, String text) {
        if (sample != null && hasSpellings(sample) && options.position(text) < 0) {
            for (Widget.Option option : options) {
                if (means(option.text(), sample, text)) {
                    return option.text();
                }
            }
        }
        return text;
    }

    /** The value or its first element, if its class has several spellings. */
    static @Nullable Object sample(@Nullable Object value) {
        List<Object> items = MultiValues.items(value);
        return !items.isEmpty() && hasSpellings(items.get(0)) ? items.get(0) : null;
    }

    static boolean hasSpellings(Object value) {
        return value instanceof Boolean || value instanceof Number || value instanceof LocalTime;
    }

    private static boolean means(String option, Object sample, String text) {
        if (sample instanceof Boolean) {
            Boolean offered = WireText.bool(option);
            return offered != null && offered.equals(WireText.bool(text));
        }
        return (sample instanceof Number ? Syntax.NUMBER : Syntax.TIME).isSameMeasure(option, text);
    }
}
