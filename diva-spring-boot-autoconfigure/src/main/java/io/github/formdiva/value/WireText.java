package io.github.formdiva.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The syntax of HTML's numeric and date inputs. Each reader gives null for text that a browser would not post. */
public final class WireText {

    /** More digits than any real amount has, and few enough that arithmetic on them is instant. */
    public static final int MAX_DIGITS = 400;

    /** The texts of a lone checkbox. */
    public static final List<String> TICKED = List.of("true");

    public static final List<String> UNTICKED = List.of("false");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern WEEK = Pattern.compile("(\\d{4})-W(\\d\\d)");

    private static final int SECONDS_A_DAY = 86_400;

    private WireText() {}

    /** Whether the input type has {@code min}, {@code max} and {@code step}. */
    public static boolean isMeasured(String inputType) {
        return switch (inputType) {
            case "number", "range", "date", "month", "week", "time", "datetime-local" -> true;
            default -> false;
        };
    }

    public static @Nullable BigDecimal number(String text) {
        int small = PropertyPath.position(text);
        if (small >= 0) {
            return BigDecimal.valueOf(small);
        }
        if (text.length() > MAX_DIGITS || !NUMBER.matcher(text).matches()) {
            return null;
        }
        BigDecimal number = new BigDecimal(text);
        if (Math.abs(number.scale()) > MAX_DIGITS || number.precision() - number.scale() > MAX_DIGITS) {
            return null;
        }
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    /** The start of the day, month, week or moment; a time stands on the first day of 1970. */
    public static @Nullable LocalDateTime moment(String inputType, String text) {
        try {
            LocalDateTime moment = switch (inputType) {
                case "date" -> date(text).atStartOfDay();
                case "month" -> date(text + "-01").atStartOfDay();
                case "week" -> monday(text).atStartOfDay();
                case "time" -> LocalTime.parse(text).atDate(LocalDate.EPOCH);
                default -> LocalDateTime.parse(text.replace(' ', 'T'));
            };
            return isFormYear(moment.getYear()) ? moment : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Databases refuse other years. */
    static boolean isFormYear(int year) {
        return year >= 1 && year <= 9999;
    }

    /** By hand, because {@code LocalDate.parse} costs as much as the rest of a field's binding. */
    private static LocalDate date(String text) {
        if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            throw new DateTimeException(text);
        }
        int year = PropertyPath.position(text.substring(0, 4));
        return LocalDate.of(
                year, PropertyPath.position(text.substring(5, 7)), PropertyPath.position(text.substring(8)));
    }

    private static LocalDate monday(String text) {
        Matcher week = WEEK.matcher(text);
        if (!week.matches()) {
            throw new DateTimeException(text);
        }
        return LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE);
    }

    /** The text as a number in the unit of the type's {@code step}: days, months, weeks or seconds. */
    public static @Nullable BigDecimal measure(String inputType, String text) {
        if (inputType.equals("number") || inputType.equals("range")) {
            return number(text);
        }
        LocalDateTime moment = moment(inputType, text);
        if (moment == null) {
            return null;
        }
        long day = moment.toLocalDate().toEpochDay();
        return switch (inputType) {
            case "date" -> BigDecimal.valueOf(day);
            case "week" -> BigDecimal.valueOf(Math.floorDiv(day + 3, 7));
            case "month" -> BigDecimal.valueOf((moment.getYear() - 1970) * 12L + moment.getMonthValue() - 1);
            default ->
                BigDecimal.valueOf(day * SECONDS_A_DAY + moment.toLocalTime().toSecondOfDay())
                        .add(BigDecimal.valueOf(moment.get(ChronoField.NANO_OF_SECOND), 9));
        };
    }

    /** The words that forms, YAML and Spring use for true and false. */
    public static @Nullable Boolean bool(String text) {
        return switch (text.equals("true") ? text : text.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> null;
        };
    }
}
