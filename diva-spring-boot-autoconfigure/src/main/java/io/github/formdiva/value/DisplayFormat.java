package io.github.formdiva.value;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Numbers, dates and times as people read them. */
public final class DisplayFormat {

    private DisplayFormat() {}

    /** Null for a value that is neither. */
    public static @Nullable String text(Object value, String inputType, Locale locale, Supplier<ZoneId> zone) {
        if (value instanceof Number number) {
            return number(number, locale);
        } else if (inputType.equals("week")) {
            // Any day would misstate it, and the JDK has no localised form.
            return null;
        } else if (value instanceof String text && WireText.isMeasured(inputType)) {
            // A map often holds its dates as text. Digits kept as text may be a postcode, and stay as they are.
            LocalDateTime typed = WireText.moment(inputType, text);
            return typed == null ? null : text(typed, inputType, locale, zone);
        }
        Object modern = Moments.modern(value);
        String ownType = Moments.inputType(modern.getClass());
        LocalDateTime moment = Moments.local(modern, zone);
        if (ownType == null || moment == null) {
            return null;
        }
        FormatStyle time = moment.toLocalTime().getSecond() == 0 ? FormatStyle.SHORT : FormatStyle.MEDIUM;
        DateTimeFormatter formatter = switch (WireText.isMeasured(inputType) ? inputType : ownType) {
            case "time" -> DateTimeFormatter.ofLocalizedTime(time);
            case "month" -> DateTimeFormatter.ofPattern("LLLL uuuu");
            case "datetime-local" -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, time);
            default -> DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM);
        };
        return formatter.withLocale(locale).format(moment);
    }

    private static String number(Number number, Locale locale) {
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
