package io.github.formdiva.value;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the text of a control spells a value. It depends on the input type, never on the locale. */
public enum Syntax {
    TEXT("text", String.class, ""),
    BOOLEAN("checkbox", Boolean.class, "true"),
    NUMBER("number", BigDecimal.class, "1234.5"),
    DATE("date", LocalDate.class, "2030-03-27"),
    MONTH("month", YearMonth.class, "2030-03"),
    WEEK("week", String.class, "2030-W13"),
    TIME("time", LocalTime.class, "14:30"),
    DATETIME("datetime-local", LocalDateTime.class, "2030-03-27T14:30");

    private static final Pattern WEEK_TEXT = Pattern.compile("\\d{4}-W\\d\\d");
    private static final int SECONDS_A_DAY = 86_400;

    private final String code;
    private final Class<?> defaultType;
    private final String example;

    Syntax(String code, Class<?> defaultType, String example) {
        this.code = code;
        this.defaultType = defaultType;
        this.example = example;
    }

    public static Syntax of(String inputType) {
        for (Syntax syntax : values()) {
            if (syntax.code.equals(inputType)) {
                return syntax;
            }
        }
        return inputType.equals("range") ? NUMBER : TEXT;
    }

    /** The name of the input type, which is also the error code for text that does not fit it. */
    public String code() {
        return code;
    }

    /** The class of the value where no property asks for one. */
    Class<?> defaultType() {
        return defaultType;
    }

    public String example() {
        return example;
    }

    /** Whether values have an order, and so {@code min}, {@code max} and {@code step}. */
    public boolean isMeasured() {
        return this != TEXT && this != BOOLEAN;
    }

    /** Whether values are dates or times. */
    public boolean isTemporal() {
        return isMeasured() && this != NUMBER;
    }

    public boolean isNumber() {
        return this == NUMBER;
    }

    public boolean isYesOrNo() {
        return this == BOOLEAN;
    }

    public boolean isTimeOfDay() {
        return this == TIME;
    }

    public boolean hasTime() {
        return this == TIME || this == DATETIME;
    }

    /** This syntax if it is one for numbers, dates or times, and else the other. */
    public Syntax or(Syntax other) {
        return isMeasured() ? this : other;
    }

    /** A checkbox may stand for a column that holds 0 or 1. */
    @Nullable
    BigDecimal number(String text) {
        Boolean ticked = this == BOOLEAN ? WireText.bool(text) : null;
        return ticked != null ? BigDecimal.valueOf(ticked ? 1 : 0) : WireText.number(text);
    }

    /** The start of the day, month, week or moment; a time is on 1 January 1970. Null for any other text. */
    public @Nullable LocalDateTime moment(String text) {
        try {
            LocalDateTime moment = switch (this) {
                case DATE -> date(text).atStartOfDay();
                case MONTH -> date(text + "-01").atStartOfDay();
                case WEEK -> monday(text).atStartOfDay();
                case TIME -> LocalTime.parse(text).atDate(LocalDate.EPOCH);
                default -> LocalDateTime.parse(text.replace(' ', 'T'));
            };
            return Temporals.isStorableYear(moment.getYear()) ? moment : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** By hand, since {@code LocalDate.parse} would be a tenth of the time that a typical post takes. */
    private static LocalDate date(String text) {
        if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
            throw new DateTimeException(text);
        }
        return LocalDate.of(WireText.digits(text, 0, 4), WireText.digits(text, 5, 7), WireText.digits(text, 8, 10));
    }

    private static LocalDate monday(String text) {
        if (!WEEK_TEXT.matcher(text).matches()) {
            throw new DateTimeException(text);
        }
        return LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE);
    }

    /** The text as a number in the unit of {@code step}: days, months, weeks or seconds. Null if it does not fit. */
    public @Nullable BigDecimal measure(String text) {
        if (this == NUMBER) {
            return WireText.number(text);
        }
        LocalDateTime moment = moment(text);
        if (moment == null) {
            return null;
        }
        long day = moment.toLocalDate().toEpochDay();
        return switch (this) {
            case DATE -> BigDecimal.valueOf(day);
            case WEEK -> BigDecimal.valueOf(Math.floorDiv(day + 3, 7));
            case MONTH -> BigDecimal.valueOf((moment.getYear() - 1970) * 12L + moment.getMonthValue() - 1);
            default ->
                BigDecimal.valueOf(day * SECONDS_A_DAY + moment.toLocalTime().toSecondOfDay())
                        .add(BigDecimal.valueOf(moment.get(ChronoField.NANO_OF_SECOND), 9));
        };
    }

    /** Whether both texts fit, and mean the same: 1.50 is 1.5. */
    public boolean isSameMeasure(String one, String other) {
        BigDecimal first = measure(one);
        BigDecimal second = first == null ? null : measure(other);
        return first != null && second != null && first.compareTo(second) == 0;
    }

    /** Null unless this is a date or time. Browsers drop a time with more than three decimals. */
    public @Nullable String format(LocalDateTime moment) {
        return switch (this) {
            case DATE -> moment.toLocalDate().toString();
            case MONTH -> YearMonth.from(moment).toString();
            case WEEK -> DateTimeFormatter.ISO_WEEK_DATE.format(moment).substring(0, 8);
            case TIME -> moment.toLocalTime().truncatedTo(ChronoUnit.MILLIS).toString();
            case DATETIME -> moment.truncatedTo(ChronoUnit.MILLIS).toString();
            default -> null;
        };
    }

    /** As people read it. Null for a week: any day would misstate it, and the JDK has no localised form. */
    @Nullable
    String display(LocalDateTime moment, Locale locale) {
        FormatStyle time = moment.toLocalTime().getSecond() == 0 ? FormatStyle.SHORT : FormatStyle.MEDIUM;
        DateTimeFormatter formatter = switch (this) {
            case WEEK -> null;
            case TIME -> DateTimeFormatter.ofLocalizedTime(time);
            case MONTH -> DateTimeFormatter.ofPattern("LLLL uuuu");
            case DATETIME -> DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, time);
            default -> DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM);
        };
        return formatter == null ? null : formatter.withLocale(locale).format(moment);
    }
}
