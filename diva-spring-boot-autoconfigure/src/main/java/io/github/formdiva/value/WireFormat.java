package io.github.formdiva.value;

import io.github.formdiva.Choice;
import io.github.formdiva.error.DataException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ClassUtils;

/** Writes a value as the text of a control. The input type decides the text, never the locale. */
public final class WireFormat {

    private final Persistence persistence;
    private final Supplier<ConversionService> conversions;

    public WireFormat(Persistence persistence, Supplier<ConversionService> conversions) {
        this.persistence = persistence;
        this.conversions = conversions;
    }

    public String text(Object value, String inputType, Supplier<ZoneId> zone) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof LocalDate date && inputType.equals("date")) {
            return date.toString();
        } else if (value instanceof Number number) {
            return number(number);
        }
        Object temporal = Moments.modern(value);
        if (temporal instanceof TemporalAccessor) {
            return temporal(temporal, inputType, zone);
        }
        return other(value, zone);
    }

    /** A plain decimal, without an exponent. */
    public static String number(Number number) {
        if (number instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        String text = number.toString();
        boolean exponent = (number instanceof Double || number instanceof Float) && text.indexOf('E') >= 0;
        return exponent ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }

    private static String temporal(Object value, String inputType, Supplier<ZoneId> zone) {
        LocalDateTime moment = WireText.isMeasured(inputType) ? Moments.local(value, zone) : null;
        if (moment == null) {
            return value.toString();
        }
        // Browsers drop a time with more than three decimals.
        return switch (inputType) {
            case "date" -> moment.toLocalDate().toString();
            case "month" -> YearMonth.from(moment).toString();
            case "week" -> DateTimeFormatter.ISO_WEEK_DATE.format(moment).substring(0, 8);
            case "time" -> moment.toLocalTime().truncatedTo(ChronoUnit.MILLIS).toString();
            case "datetime-local" -> moment.truncatedTo(ChronoUnit.MILLIS).toString();
            default -> value.toString();
        };
    }

    private String other(Object value, Supplier<ZoneId> zone) {
        if (persistence.isEntity(value.getClass())) {
            Object id = persistence.idOf(value);
            return id == null ? "" : text(id, "text", zone);
        } else if (value instanceof char[] characters) {
            return new String(characters);
        } else if (value instanceof Choice choice) {
            return text(choice.value(), "text", zone);
        }
        ConversionService service = conversions.get();
        if (service.canConvert(value.getClass(), String.class)) {
            return Objects.requireNonNullElse(service.convert(value, String.class), "");
        } else if (value.getClass().getName().startsWith("java.")) {
            return value.toString();
        }
        // toString() could print anything, and no post could be read back from it.
        throw new DataException(
                "value.unconvertible",
                "[_1] cannot be written as text. Name one of its properties, or register a Converter to String."
                        + " An entity needs a form that is a bean or goes through FormHelper",
                ClassUtils.getUserClass(value).getName());
    }
}
