package io.github.formdiva.value;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them into a text control: plain or as their locale has it, in the digits of any script. */
public final class LocalNumbers {

    /** A group mark stands only where it belongs, so that a decimal mark of another locale is never taken for one. */
    private static final String THOUSANDS = "\\d*|[1-9]\\d{0,2}(?<mark>[_ ])\\d{3}(?:\\k<mark>\\d{3})*";

    private static final Pattern GROUPED = Pattern.compile("[-+]?(?:" + THOUSANDS + ")(?:\\.\\d+)?");
    private static final Pattern IN_LAKHS = Pattern.compile("[-+]?[1-9]\\d?(?:_\\d\\d)+_\\d{3}(?:\\.\\d+)?");
    private static final Pattern COUNTS_IN_LAKHS = Pattern.compile("hi|bn|.*-(IN|BD|NP|PK|LK)\\b.*");

    private LocalNumbers() {}

    /** The text in plain spelling, or as it is if it is no number. One with two readings is refused. */
    public static String toPlain(String text, Locale locale, boolean isWhole) {
        if (WireText.digits(text, 0, text.length()) >= 0 || text.length() > WireText.MAX_DIGITS) {
            return text;
        }
        String ascii = ascii(text);
        BigDecimal plain = WireText.number(ascii);
        BigDecimal local = local(ascii, locale);
        if (local == null) {
            return ascii;
        } else if (plain != null
                && plain.compareTo(local) != 0
                && (!isWhole || plain.stripTrailingZeros().scale() <= 0)) {
            char point = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
            String small = plain.stripTrailingZeros().toPlainString().replace('.', point);
            throw new InvalidInputException("number.ambiguous", small, local.toPlainString());
        }
        return local.toPlainString();
    }

    /**
     * An amount of money, or null. The plain reading counts only with no more decimals than the scale allows, since
     * 1.500 may well mean 1500. A text that still has two readings is refused.
     */
    public static @Nullable BigDecimal amount(String text, Locale locale, int scale) {
        if (text.length() > WireText.MAX_DIGITS) {
            return null;
        }
        String ascii = ascii(text);
        BigDecimal plain = GROUPED.matcher(ascii).matches() ? WireText.number(ascii) : null;
        BigDecimal local = local(ascii, locale);
        if (plain == null || plain.scale() > scale) {
            return local;
        }
        return local == null ? plain : WireText.number(toPlain(ascii, locale, false));
    }

    /** The reading in the locale alone, or null. */
    static @Nullable BigDecimal local(String text, Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        StringBuilder marked = new StringBuilder();
        for (char c : ascii(text).toCharArray()) {
            char sign = c == '\'' ? '\u2019' : c;
            if (c == symbols.getDecimalSeparator() || c == '\u066B') {
                marked.append('.');
            } else if (Character.isSpaceChar(c)) {
                marked.append(' ');
            } else if (sign == symbols.getGroupingSeparator()
                    || c == symbols.getMonetaryGroupingSeparator()
                    || c == '\u066C') {
                marked.append('_');
            } else if (c == '.' || c == '_') {
                return null;
            } else {
                marked.append(c);
            }
        }
        boolean fits = GROUPED.matcher(marked).matches()
                || (IN_LAKHS.matcher(marked).matches()
                        && COUNTS_IN_LAKHS.matcher(locale.toLanguageTag()).matches());
        return fits ? WireText.number(marked.toString().replace("_", "").replace(" ", "")) : null;
    }

    /** With ASCII for other scripts' digits, for the true minus and for the signs of a full-width keyboard. */
    private static String ascii(String text) {
        StringBuilder ascii = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            int sign = "\u2212\uFF0D\uFF0B\uFF0E\uFF0C".indexOf(c);
            ascii.appendCodePoint(
                    Character.isDigit(c) ? '0' + Character.digit(c, 10) : sign < 0 ? c : "--+.,".charAt(sign));
        });
        return ascii.toString();
    }
}
