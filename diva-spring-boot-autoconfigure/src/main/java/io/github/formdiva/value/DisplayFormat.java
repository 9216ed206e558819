package io.github.formdiva.value;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers, dates and times as people read them. */
public final class DisplayFormat {

    private DisplayFormat() {}

    /** Null for a value that is neither. */
    public static @Nullable String text(Object value, Syntax syntax, Locale locale, TimeZoneSource zone) {
        if (value instanceof Number number) {
            return number(number, locale);
        } else if (value instanceof String text && syntax.isMeasured()) {
            // A map often holds its dates as text. Digits kept as text may be a postcode, and stay as they are.
            LocalDateTime typed = syntax.moment(text);
            return typed == null ? null : syntax.display(typed, locale);
        }
        Object modern = Temporals.modern(value);
        Syntax own = Temporals.syntaxOf(modern.getClass());
        LocalDateTime moment = Temporals.local(modern, zone);
        return own == null || moment == null ? null : syntax.or(own).display(moment, locale);
    }

    public static String number(Number number, Locale locale) {
        NumberFormat format = NumberFormat.getNumberInstance(locale);
        BigDecimal exact = number instanceof BigDecimal decimal ? decimal : WireText.number(number.toString());
        if (exact == null) {
            return format.format(number);
        }
        // A decimal's scale is meant, as in a price; that of a double is not.
        int digits = Math.max(0, (number instanceof BigDecimal ? exact : exact.stripTrailingZeros()).scale());
        format.setMinimumFractionDigits(digits);
        format.setMaximumFractionDigits(digits);
        return format.format(exact);
    }
}
