package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Rules;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.IDN;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Knows what a browser posts for a control that was rendered and left alone, after its own sanitising. */
final class Untouched {

    static final BigDecimal RANGE_MAX = BigDecimal.valueOf(100);

    private static final char REPLACEMENT = '\uFFFD';
    private static final Pattern LINE_END = Pattern.compile("\r\n?");

    /** Java reads these in a time, and a browser drops the whole value. */
    private static final Pattern NO_BROWSER_TIME = Pattern.compile("t|\\.(\\d{4}|$)");

    /** Chromium keeps no more digits of a range's value. */
    private static final MathContext RANGE_DIGITS = new MathContext(15);

    private static final Pattern DOMAIN = Pattern.compile("(?<=@)[^,@]{1,255}+");
    private static final Pattern SPACED_COMMA = Pattern.compile("(?<![ \t\f])[ \t\f]*+,[ \t\f]*+|,[ \t\f]*+");

    private Untouched() {}

    /** Whether this is what a colour or range, which cannot be empty, posts when it has no value. */
    static boolean standsForNothing(FormField field, List<String> posted) {
        return (field.inputType().equals("color") || field.inputType().equals("range"))
                && matches(field, List.of(), posted);
    }

    static boolean matches(FormField field, List<String> stored, List<String> posted) {
        if (stored.size() <= 1 && posted.size() <= 1) {
            return matches(field, stored.isEmpty() ? "" : stored.get(0), posted.isEmpty() ? "" : posted.get(0));
        }
        // A list may come back with an empty control for one more entry.
        List<String> before = stored.stream().filter(text -> !text.isBlank()).toList();
        List<String> after = posted.stream().filter(text -> !text.isBlank()).toList();
        return before.size() == after.size()
                && IntStream.range(0, before.size()).allMatch(i -> matches(field, before.get(i), after.get(i)));
    }

    private static boolean matches(FormField field, String stored, String posted) {
        if (stored.equals(posted)) {
            return true;
        }
        String type = field.isHidden() ? "textarea" : field.inputType();
        return switch (type) {
            case "textarea" -> isSameText(stored, posted);
            case "email" ->
                isSameEmail(withoutSpacedCommas(field, oneLine(stored).trim()), posted);
            case "url" -> isSameText(oneLine(stored).trim(), posted);
            case "color" -> isSameColor(stored, posted);
            case "range" -> isSameRange(field, stored, posted);
            case "number" -> posted.isEmpty() && browserNumber(stored) == null;
            case "date", "month", "week", "time", "datetime-local" -> isSameMoment(type, stored, posted);
            default -> isSameText(oneLine(stored), posted);
        };
    }

    private static boolean isSameText(String stored, String posted) {
        String after = withPlainLineEnds(posted);
        return after.indexOf(REPLACEMENT) < 0
                ? withPlainLineEnds(stored).equals(after)
                : asCarried(stored).equals(asCarried(after));
    }

    /** The text with plain line ends, and without the characters that an HTML or XHTML page may not carry. */
    static String asCarried(String text) {
        StringBuilder carried = new StringBuilder(text.length());
        withPlainLineEnds(text).codePoints().forEach(c -> {
            boolean isLost = (c < ' ' && c != '\n' && c != '\t')
                    || c == 0xFFFE
                    || c == 0xFFFF
                    || Character.getType(c) == Character.SURROGATE;
            carried.appendCodePoint(isLost ? REPLACEMENT : c);
        });
        return carried.toString();
    }

    static String withPlainLineEnds(String text) {
        return text.indexOf('\r') < 0 ? text : LINE_END.matcher(text).replaceAll("\n");
    }

    private static String oneLine(String text) {
        return text.replace("\r", "").replace("\n", "");
    }

    private static String withoutSpacedCommas(FormField field, String text) {
        return field.keys().flag(Key.MULTIPLE, false)
                ? SPACED_COMMA.matcher(text).replaceAll(",")
                : text;
    }

    private static boolean isSameEmail(String stored, String posted) {
        return isSameText(stored, posted)
                || (posted.contains("xn--") && withAsciiDomains(stored).equals(posted));
    }

    /** Chromium posts a domain in another script as Punycode. */
    private static String withAsciiDomains(String addresses) {
        return DOMAIN.matcher(addresses).replaceAll(domain -> {
            try {
                return Matcher.quoteReplacement(IDN.toASCII(domain.group(), IDN.ALLOW_UNASSIGNED));
            } catch (IllegalArgumentException e) {
                return "$0";
            }
        });
    }

    /** Older browsers make black of all but the six digits. */
    private static boolean isSameColor(String stored, String posted) {
        return Rules.isColor(stored)
                ? stored.equalsIgnoreCase(posted)
                : posted.equals(Colors.BLACK) || Colors.asPosted(stored).equalsIgnoreCase(posted);
    }

    private static boolean isSameMoment(String type, String stored, String posted) {
        LocalDateTime before =
                stored.isEmpty() || NO_BROWSER_TIME.matcher(stored).find() ? null : WireText.moment(type, stored);
        return before == null ? posted.isEmpty() : before.equals(WireText.moment(type, posted));
    }

    private static @Nullable BigDecimal browserNumber(String text) {
        BigDecimal number = text.isEmpty() || text.startsWith("+") ? null : WireText.number(text);
        return number == null || Double.isInfinite(number.doubleValue()) ? null : number;
    }

    private static boolean isSameRange(FormField field, String stored, String posted) {
        BigDecimal after = WireText.number(posted);
        if (after == null) {
            return false;
        }
        Rules rules = field.rules();
        BigDecimal min = Objects.requireNonNullElse(rules.min(), BigDecimal.ZERO);
        BigDecimal max = Objects.requireNonNullElse(rules.max(), RANGE_MAX).max(min);
        BigDecimal before = browserNumber(stored);
        BigDecimal shown = before == null
                ? min.add(max).multiply(new BigDecimal("0.5"))
                : before.max(min).min(max);
        // Without 'step', only a whole value is rendered with the browser's own step of 1.
        BigDecimal step = field.keys().has(Key.STEP) || stored.indexOf('.') >= 0 ? rules.step() : BigDecimal.ONE;
        boolean same =
                after.compareTo(shown) == 0 || (shown.scale() > 0 && after.compareTo(shown.round(RANGE_DIGITS)) == 0);
        if (step == null || same) {
            return same;
        }
        // Without 'min', steps count from the value in the markup.
        BigDecimal base = rules.min() == null && before != null ? before : min;
        BigDecimal steps =
                shown.subtract(base).add(step.multiply(new BigDecimal("0.5"))).divide(step, 0, RoundingMode.FLOOR);
        BigDecimal snapped = base.add(steps.multiply(step));
        if (snapped.compareTo(max) > 0) {
            snapped = snapped.subtract(step);
        } else if (snapped.compareTo(min) < 0) {
            snapped = snapped.add(step);
        }
        return after.compareTo(snapped) == 0;
    }
}
