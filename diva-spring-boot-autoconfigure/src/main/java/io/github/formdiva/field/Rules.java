package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.value.WireText;
import io.github.formdiva.widget.Inputs;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/**
 * A field's rules, parsed once. Bounds are in the unit of the input type's step.
 *
 * @param step null when any value will do
 * @param maxSize of one file, in bytes
 */
public record Rules(
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable BigDecimal step,
        int minLength,
        int maxLength,
        @Nullable Pattern pattern,
        int minItems,
        int maxItems,
        List<String> accept,
        @Nullable DataSize maxSize) {

    /** The longest posted text, where {@code maxlength} does not say otherwise. */
    public static final int MAX_LENGTH = 1_000_000;

    /** The most rows or entries, where {@code max} does not say otherwise. */
    public static final int MAX_ITEMS = Inputs.MAX_ITEMS;

    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    static Rules parse(Keys keys, FieldKind kind, Place place, Mistakes.Reporter report) {
        Parser parser = new Parser(keys, place, report);
        boolean measured = WireText.isMeasured(kind.inputType()) && !kind.isCounted();
        boolean file = kind.inputType().equals("file");
        // On a file field, a 'max' with a unit is a size.
        boolean maxIsSize = file
                && (!kind.isMultiple()
                        || !Objects.requireNonNullElse(keys.text(Key.MAX), "0").matches("\\d+"));
        int maxItems = kind.traits().contains(Widget.Trait.OPTIONS) ? Integer.MAX_VALUE : MAX_ITEMS;
        Rules rules = new Rules(
                measured ? parser.bound(Key.MIN, kind.inputType()) : null,
                measured ? parser.bound(Key.MAX, kind.inputType()) : null,
                measured ? parser.step() : null,
                parser.count(Key.MINLENGTH, 0),
                parser.count(Key.MAXLENGTH, MAX_LENGTH),
                parser.pattern(),
                kind.isCounted() ? parser.count(Key.MIN, 0) : 0,
                kind.isCounted() && !maxIsSize ? parser.count(Key.MAX, maxItems) : maxItems,
                Objects.requireNonNullElse(keys.names(Key.ACCEPT), List.of()),
                file ? parser.size(keys.entry("max_size") == null && maxIsSize ? "max" : "max_size") : null);
        // A time's range may pass midnight.
        boolean reversed = rules.min != null
                && rules.max != null
                && rules.min.compareTo(rules.max) > 0
                && !kind.inputType().equals("time");
        if (reversed || rules.minItems > rules.maxItems) {
            parser.reject(Key.MIN, "Write a value that is not above 'max'.");
        } else if (rules.minLength > rules.maxLength) {
            parser.reject(Key.MINLENGTH, "Write a value that is not above 'maxlength'.");
        }
        return rules;
    }

    public static boolean isColor(String text) {
        return COLOR.matcher(text).matches();
    }

    static String example(String inputType) {
        return switch (inputType) {
            case "date" -> "2030-03-27";
            case "time" -> "14:30";
            case "datetime-local" -> "2030-03-27T14:30";
            case "month" -> "2030-03";
            case "week" -> "2030-W13";
            default -> "1234.5";
        };
    }

    private record Parser(Keys keys, Place place, Mistakes.Reporter report) {

        void reject(Key key, String fix) {
            report.add(keys.place(key, place), "'" + key.word() + "' cannot be '" + keys.text(key) + "'.", fix);
        }

        @Nullable
        BigDecimal bound(Key key, String inputType) {
            String text = keys.text(key);
            BigDecimal bound = text == null ? null : WireText.measure(inputType, text);
            if (text != null && bound == null) {
                reject(key, "Write it as in " + example(inputType) + ".");
            }
            return bound;
        }

        @Nullable
        BigDecimal step() {
            String text = keys.text(Key.STEP);
            if (text == null || text.equalsIgnoreCase("any")) {
                return null;
            }
            BigDecimal step = WireText.number(text);
            if (step == null || step.signum() <= 0) {
                reject(Key.STEP, "Write a number above 0, or any.");
                return null;
            }
            return step;
        }

        int count(Key key, int otherwise) {
            String text = keys.text(key);
            BigDecimal count = text == null ? null : WireText.number(text);
            if (count != null && count.signum() >= 0 && count.scale() == 0) {
                return count.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
            } else if (text != null) {
                reject(key, "Write a whole number, 0 or more.");
            }
            return otherwise;
        }

        @Nullable
        Pattern pattern() {
            String text = keys.text(Key.PATTERN);
            try {
                return text == null ? null : Pattern.compile(text);
            } catch (PatternSyntaxException e) {
                reject(Key.PATTERN, "Mend the regular expression: " + e.getDescription() + ".");
                return null;
            }
        }

        @Nullable
        DataSize size(String key) {
            Node.Entry entry = keys.entry(key);
            if (entry == null || Nodes.isNull(entry.value())) {
                return null;
            }
            try {
                return DataSize.parse(String.valueOf(Nodes.text(entry.value())).toUpperCase(Locale.ROOT));
            } catch (IllegalArgumentException e) {
                report.add(
                        entry.place(),
                        "'" + entry.key() + "' cannot be " + Nodes.describe(entry.value()) + ".",
                        "Write a size, such as 500KB or 2MB.");
                return null;
            }
        }
    }
}
