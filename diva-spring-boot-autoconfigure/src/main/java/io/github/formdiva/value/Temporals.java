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
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneOffsetTransition;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import org.jspecify.annotations.Nullable;

/** Every date and time class of the JDK, to and from the local date and time that a form shows. */
public final class Temporals {

    private Temporals() {}

    /** The syntax for a class's values, or null when it is no date or time. */
    public static @Nullable Syntax syntaxOf(Class<?> type) {
        if (type == LocalDate.class || type == java.sql.Date.class) {
            return Syntax.DATE;
        } else if (type == LocalTime.class || type == OffsetTime.class || type == java.sql.Time.class) {
            return Syntax.TIME;
        } else if (type == YearMonth.class) {
            return Syntax.MONTH;
        }
        return type == LocalDateTime.class || isInstant(type) ? Syntax.DATETIME : null;
    }

    /** Databases refuse other years. */
    static boolean isStorableYear(int year) {
        return year >= 1 && year <= 9999;
    }

    static boolean isInstant(Class<?> type) {
        return type == Instant.class
                || type == ZonedDateTime.class
                || type == OffsetDateTime.class
                || type == Date.class
                || type == java.sql.Timestamp.class
                || Calendar.class.isAssignableFrom(type);
    }

    /** The java.time equivalent of an older class; any other value as it is. */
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

    static @Nullable LocalDateTime local(Object value, TimeZoneSource zone) {
        if (value instanceof LocalDateTime moment) {
            return moment;
        } else if (value instanceof LocalDate date) {
            return date.atStartOfDay();
        } else if (value instanceof YearMonth month) {
            return month.atDay(1).atStartOfDay();
        } else if (value instanceof LocalTime || value instanceof OffsetTime) {
            return LocalTime.from((TemporalAccessor) value).atDate(LocalDate.EPOCH);
        } else if (value instanceof TemporalAccessor instant && isInstant(value.getClass())) {
            return LocalDateTime.ofInstant(Instant.from(instant), zone.zone());
        }
        return null;
    }

    /** Call it only for a class that has a {@link #syntaxOf syntax}. The result keeps the stored value's zone. */
    static Object fromLocal(
            LocalDateTime moment, boolean hasTime, Class<?> type, TimeZoneSource zone, @Nullable Object stored) {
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
            // It is shown as it is, not in the user's zone.
            return moment.toLocalTime()
                    .atOffset(
                            stored instanceof OffsetTime old
                                    ? old.getOffset()
                                    : zone.zone().getRules().getOffset(Instant.now()));
        }
        ZonedDateTime zoned = inZone(moment, hasTime, zone.zone(), stored);
        if (stored instanceof Calendar old && type.isInstance(old)) {
            Calendar moved = (Calendar) old.clone();
            moved.setTimeInMillis(zoned.toInstant().toEpochMilli());
            return moved;
        }
        ZoneId kept = stored instanceof TemporalAccessor old ? old.query(TemporalQueries.zone()) : null;
        return fromZoned(kept == null ? zoned : zoned.withZoneSameInstant(kept), type);
    }

    /** A day whose midnight is skipped starts later. An hour that comes twice is the first, unless the second is stored. */
    private static ZonedDateTime inZone(LocalDateTime moment, boolean hasTime, ZoneId zone, @Nullable Object stored) {
        ZoneOffsetTransition change = zone.getRules().getTransition(moment);
        if (change != null && change.isGap() && hasTime) {
            throw new InvalidInputException("datetime-local.gap", zone.getId());
        }
        if (change != null && stored != null && isInstant(stored.getClass())) {
            ZonedDateTime before =
                    Instant.from((TemporalAccessor) modern(stored)).atZone(zone);
            if (change.equals(zone.getRules().getTransition(before.toLocalDateTime()))) {
                return ZonedDateTime.ofLocal(moment, zone, before.getOffset());
            }
        }
        return moment.atZone(zone);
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
