package io.github.formdiva.value;

import io.github.formdiva.error.DataException;
import io.github.formdiva.value.bean.Aggregates;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.PropertyPath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;
import org.springframework.util.StringUtils;

/** Reads the text of a control as a value of a class. Text that does not fit throws an {@link InvalidInputException}. */
public record WireParser(Persistence persistence, Supplier<ConversionService> conversions) {

    private static final Map<Class<?>, BigDecimal> WHOLE_MAXIMA = Map.of(
            Byte.class, BigDecimal.valueOf(Byte.MAX_VALUE),
            Short.class, BigDecimal.valueOf(Short.MAX_VALUE),
            Integer.class, BigDecimal.valueOf(Integer.MAX_VALUE),
            Long.class, BigDecimal.valueOf(Long.MAX_VALUE));

    public static boolean isWhole(Class<?> type) {
        return type == BigInteger.class || WHOLE_MAXIMA.containsKey(ClassUtils.resolvePrimitiveIfNecessary(type));
    }

    public static boolean isFractional(Class<?> type) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
        return boxed == BigDecimal.class || boxed == Double.class || boxed == Float.class || boxed == Number.class;
    }

    /** Whether the class is read without the application's converters or database, and so can be tried at startup. */
    public static boolean isBuiltIn(Class<?> type) {
        return type.isEnum()
                || type.isPrimitive()
                || type == Boolean.class
                || isWhole(type)
                || isFractional(type)
                || Temporals.syntaxOf(type) != null;
    }

    /** Whether the class's text is a number, date, id or address, in which an invisible character means nothing. */
    public static boolean holdsNoWords(Class<?> type) {
        return isBuiltIn(type) || type == UUID.class || type == URI.class || type == URL.class;
    }

    public Object parse(String text, Syntax syntax, Class<?> wanted, TimeZoneSource zone) {
        return parse(text, syntax, wanted, zone, null);
    }

    /** A time that is typed without a zone keeps that of the {@code stored} value which it replaces. */
    public Object parse(String text, Syntax syntax, Class<?> wanted, TimeZoneSource zone, @Nullable Object stored) {
        Class<?> type = wanted == Object.class ? syntax.defaultType() : ClassUtils.resolvePrimitiveIfNecessary(wanted);
        if (type == String.class || type == CharSequence.class) {
            return text;
        } else if (type == Boolean.class) {
            return require(WireText.bool(text), "choice");
        } else if (type.isEnum()) {
            return constant(text, type);
        } else if (isWhole(type)) {
            return whole(require(syntax.number(text), "integer"), type);
        } else if (isFractional(type)) {
            return fractional(require(WireText.number(text), "number"), type);
        }
        Syntax own = Temporals.syntaxOf(type);
        return own != null ? moment(text, syntax.or(own), type, zone, stored) : other(text, type, zone);
    }

    private static Object constant(String text, Class<?> type) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(text)) {
                return constant;
            }
        }
        throw new InvalidInputException("choice");
    }

    private static Object whole(BigDecimal number, Class<?> type) {
        if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            throw new InvalidInputException("integer");
        }
        BigDecimal max = WHOLE_MAXIMA.get(type);
        if (max == null) {
            return number.toBigInteger();
        } else if (number.signum() < 0 && number.add(max).compareTo(BigDecimal.ONE.negate()) < 0) {
            BigDecimal min = max.add(BigDecimal.ONE).negate();
            throw new InvalidInputException("min", min.toString());
        } else if (number.compareTo(max) > 0) {
            throw new InvalidInputException("max", max.toString());
        }
        return NumberUtils.convertNumberToTargetClass(number.longValue(), type.asSubclass(Number.class));
    }

    private static Object fractional(BigDecimal number, Class<?> type) {
        Number value = NumberUtils.convertNumberToTargetClass(number, type.asSubclass(Number.class));
        if (!(value instanceof BigDecimal) && Double.isInfinite(value.doubleValue())) {
            throw new InvalidInputException("number");
        }
        return value;
    }

    private static Object moment(
            String text, Syntax syntax, Class<?> type, TimeZoneSource zone, @Nullable Object stored) {
        LocalDateTime moment = syntax.moment(text);
        if (moment != null) {
            return Temporals.fromLocal(moment, syntax.hasTime(), type, zone, stored);
        }
        // A text or hidden input carries the offset, as ISO 8601 writes it.
        try {
            if (type == OffsetTime.class) {
                return OffsetTime.parse(text);
            } else if (Temporals.isInstant(type)) {
                ZonedDateTime zoned = ZonedDateTime.parse(text);
                if (Temporals.isStorableYear(zoned.getYear())) {
                    return Temporals.fromZoned(zoned, type);
                }
            }
        } catch (DateTimeException e) {
            throw new InvalidInputException(syntax.code());
        }
        throw new InvalidInputException(syntax.code());
    }

    private Object other(String text, Class<?> type, TimeZoneSource zone) {
        if (persistence.isEntity(type)) {
            return require(entity(text, type, zone), "choice");
        } else if (type == char[].class) {
            return text.toCharArray();
        }
        ConversionService service = conversions.get();
        if (!service.canConvert(String.class, type)) {
            String message = "Text cannot be read as [_1]. Register a Converter from String";
            throw new DataException("value.unconvertible", message, type.getName());
        }
        try {
            boolean isAddress = type == URI.class || type == URL.class;
            Object value = require(service.convert(isAddress ? address(text) : text, type), "invalid");
            if (value instanceof UUID id && isPadded(id, text, service)) {
                throw new InvalidInputException("invalid");
            }
            return value;
        } catch (ConversionException e) {
            throw new InvalidInputException("invalid");
        }
    }

    /** The JDK fills up a short group with zeros, which makes another id. An application may have its own spelling. */
    private static boolean isPadded(UUID id, String text, ConversionService service) {
        return StringUtils.countOccurrencesOf(text, "-") == 4
                && !id.toString().equalsIgnoreCase(text.trim())
                && !text.equals(service.convert(id, String.class));
    }

    /** Whether the class is an {@code AggregateReference} that no converter of the application reads. */
    public boolean isPlainReference(Class<?> type) {
        return persistence.aggregates().isReference(type) && !conversions.get().canConvert(String.class, type);
    }

    /** A reference to this id, whose class is the declared one, or else that in the stored reference. */
    public Object reference(
            String text, PropertyPath.@Nullable Destination declared, @Nullable Object stored, TimeZoneSource zone) {
        Aggregates aggregates = persistence.aggregates();
        Class<?> idType = declared == null ? Object.class : declared.itemArgument(1);
        List<Object> items = MultiValues.items(stored);
        if (idType == Object.class && !items.isEmpty()) {
            idType = aggregates.idIn(items.get(0)).getClass();
        }
        return aggregates.referenceTo(parse(text, Syntax.TEXT, idType, zone));
    }

    /** The entity whose id is this text, or null. */
    public @Nullable Object entity(String text, Class<?> type, TimeZoneSource zone) {
        try {
            return persistence.find(type, parse(text, Syntax.TEXT, persistence.idType(type), zone));
        } catch (InvalidInputException e) {
            return null;
        }
    }

    static <T> T require(@Nullable T value, String code) {
        if (value == null) {
            throw new InvalidInputException(code);
        }
        return value;
    }

    /** What {@code URI} accepts stays as it was typed. */
    private static String address(String text) {
        URI encoded = WebAddresses.toUri(text);
        try {
            return new URI(text).toString();
        } catch (URISyntaxException e) {
            return encoded.toString();
        }
    }
}
