package io.github.formdiva.value;

import io.github.formdiva.Choice;
import io.github.formdiva.error.DataException;
import io.github.formdiva.value.bean.Persistence;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ClassUtils;

/** Writes a value as the text of a control. The syntax decides the text, never the locale. */
public record WireFormat(Persistence persistence, Supplier<ConversionService> conversions, AnnotatedFormats annotated) {

    public WireFormat(Persistence persistence, Supplier<ConversionService> conversions) {
        this(persistence, conversions, new AnnotatedFormats(conversions));
    }

    public String text(Object value, Syntax syntax, TimeZoneSource zone) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Boolean) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Number number) {
            return number(number);
        } else if (value instanceof LocalDate && syntax.defaultType() == LocalDate.class) {
            return value.toString();
        }
        Object temporal = Temporals.modern(value);
        if (temporal instanceof TemporalAccessor) {
            LocalDateTime moment = syntax.isMeasured() ? Temporals.local(temporal, zone) : null;
            String text = moment == null ? null : syntax.format(moment);
            return text != null ? text : temporal.toString();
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

    private String other(Object value, TimeZoneSource zone) {
        if (persistence.isEntity(value.getClass())) {
            Object id = persistence.idOf(value);
            return id == null ? "" : text(id, Syntax.TEXT, zone);
        } else if (value instanceof char[] characters) {
            return new String(characters);
        } else if (value instanceof Choice choice) {
            return text(choice.value(), Syntax.TEXT, zone);
        }
        ConversionService service = conversions.get();
        if (service.canConvert(value.getClass(), String.class)) {
            return Objects.requireNonNullElse(service.convert(value, String.class), "");
        } else if (value.getClass().getName().startsWith("java.")) {
            return value.toString();
        }
        Object id = persistence.aggregates().idIn(value);
        if (id.getClass() != value.getClass()) {
            return text(id, Syntax.TEXT, zone);
        }
        // toString() could print anything, and no post could be read back from it.
        throw new DataException(
                "value.unconvertible",
                "[_1] cannot be written as text. Name one of its properties, or register a Converter to String."
                        + " An entity needs a form that is a bean or goes through FormHelper",
                ClassUtils.getUserClass(value).getName());
    }
}
