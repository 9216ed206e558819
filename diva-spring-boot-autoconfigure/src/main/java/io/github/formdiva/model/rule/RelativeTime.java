package io.github.formdiva.model.rule;

import io.github.formdiva.value.Syntax;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code today} or {@code now}, moved by days, weeks, months or years. */
public record RelativeTime(boolean isNow, Period offset) {
    private static final Pattern TEXT =
            Pattern.compile("(today|now)(?: *([-+]) *(\\d{1,5}) *([dwmy]))?", Pattern.CASE_INSENSITIVE);
    private static final LocalDateTime EARLIEST = LocalDateTime.of(1, 1, 1, 0, 0);
    private static final LocalDateTime LATEST = LocalDateTime.of(9999, 12, 31, 23, 59);

    /** Null for any other text, and for a syntax that has no such value. */
    public static @Nullable RelativeTime parse(@Nullable String text, Syntax syntax) {
        Matcher parts = text == null || !syntax.isTemporal() ? null : TEXT.matcher(text);
        if (parts == null || !parts.matches()) {
            return null;
        }
        boolean isNow = parts.group(1).equalsIgnoreCase("now");
        boolean isMoved = parts.group(2) != null;
        if (syntax.isTimeOfDay() && (isMoved || !isNow)) {
            return null;
        }
        String period = isMoved ? parts.group(2) + parts.group(3) + parts.group(4) : "0d";
        return new RelativeTime(isNow, Period.parse("P" + period.toUpperCase(Locale.ROOT)));
    }

    /** How to write a value of the syntax in a rule. */
    public static String hint(Syntax syntax) {
        String relative = syntax.isTimeOfDay()
                ? " Or write now."
                : syntax.isTemporal() ? " Or write today or now, as in today-18y (d, w, m or y)." : "";
        return "Write it as in " + syntax.example() + "." + relative;
    }

    /** A day is its first moment, and the present is a whole minute, since a control shows no seconds. */
    public String text(LocalDateTime now, Syntax syntax) {
        LocalDateTime moment =
                now.truncatedTo(isNow ? ChronoUnit.MINUTES : ChronoUnit.DAYS).plus(offset);
        return Objects.requireNonNull(
                syntax.format(moment.isBefore(EARLIEST) ? EARLIEST : moment.isAfter(LATEST) ? LATEST : moment));
    }
}
