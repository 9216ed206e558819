package io.github.formdiva.value;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Every date and time class of the JDK, to and from the local date and time that a form shows. */
public final class Moments {

    private Moments() {}

    /** The input type that holds a class's values, or null when it is no date or time. */
    public static @Nullable String inputType(Class<?> type) {
        if (type == LocalDate.class || type == java.sql.Date.class) {
            return "date";
        } else if (type == LocalTime.class || type == OffsetTime.class || type == java.sql.Time.class) {
            return "time";
        } else if (type == YearMonth.class) {
            return "month";
        }
        return type == LocalDateTime.class || isInstant(type) ? "datetime-local" : null;
    }

    static boolean isInstant(Class<?> type) {
        return type == Instant.class
                || type == ZonedDateTime.class
                || type == OffsetDateTime.class
                || type == Date.class
                || type == java.sql.Timestamp.class
                || Calendar.class.isAssignableFrom(type);
    }

    /** The java.time twin of an older class; any other value as it is. */
    static Object modern(Object value) {
        if (value instanceof java.sql.Date date) {
            return date.toLocalDate();
        } else if (value instanceof java.sql.Time time) {
            return time.toLocalTime();
        } else if (value instanceof Date date) {
            return date.toInstant();
        }
        return value instanceof Calendar calendar ? calendar.toInstant() : value;
    }

    static @Nullable LocalDateTime local(Object value, Supplier<ZoneId> zone) {
        if (value instanceof LocalDateTime moment) {
            return moment;
        } else if (value instanceof LocalDate date) {
            return date.atStartOfDay();
        } else if (value instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay();
        } else if (value instanceof LocalTime || value instanceof OffsetTime) {
            return LocalTime.from((TemporalAccessor) value).atDate(LocalDate.EPOCH);
        } else if (value instanceof TemporalAccessor instant && isInstant(value.getClass())) {
            return LocalDateTime.ofInstant(Instant.from(instant), zone.get());
        }
        return null;
    }

    /** Call it only for a class that has an {@link #inputType}. */
    static Object fromLocal(LocalDateTime moment, Class<?> type, Supplier<ZoneId> zone) {
        if (type == LocalDate.class) {
            return moment.toLocalDate();
        } else if (type == LocalDateTime.class) {
            return moment;
        } else if (type == LocalTime.class) {
            return moment.toLocalTime();
        } else if (type == YearMonth.class) {
            return YearMonth.from(moment);
        } else if (type == java.sql.Date.class) {
            return java.sql.Date.valueOf(moment.toLocalDate());
        } else if (type == java.sql.Time.class) {
            return java.sql.Time.valueOf(moment.toLocalTime());
        } else if (type == OffsetTime.class) {
            return moment.toLocalTime().atOffset(zone.get().getRules().getOffset(Instant.now()));
        }
        return fromZoned(moment.atZone(zone.get()), type);
    }

    static Object fromZoned(ZonedDateTime moment, Class<?> type) {
        if (type == Instant.class) {
            return moment.toInstant();
        } else if (type == OffsetDateTime.class) {
            return moment.toOffsetDateTime();
        } else if (type == java.sql.Timestamp.class) {
            return java.sql.Timestamp.from(moment.toInstant());
        } else if (type == Date.class) {
            return Date.from(moment.toInstant());
        }
        return type == ZonedDateTime.class ? moment : GregorianCalendar.from(moment);
    }
}
