package io.github.formdiva.value;

import io.github.formdiva.error.DataException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.NumberUtils;

/** Reads the text of a control as a value of a class. Text that does not fit throws a {@link Refusal}. */
public final class WireParser {

    private static final Map<Class<?>, List<Long>> WHOLE_RANGES = Map.of(
            Byte.class, List.of((long) Byte.MIN_VALUE, (long) Byte.MAX_VALUE),
            Short.class, List.of((long) Short.MIN_VALUE, (long) Short.MAX_VALUE),
            Integer.class, List.of((long) Integer.MIN_VALUE, (long) Integer.MAX_VALUE),
            Long.class, List.of(Long.MIN_VALUE, Long.MAX_VALUE));

    private final Persistence persistence;
    private final Supplier<ConversionService> conversions;

    public WireParser(Persistence persistence, Supplier<ConversionService> conversions) {
        this.persistence = persistence;
        this.conversions = conversions;
    }

    /** The class that an input type gives where no property asks for one. */
    static Class<?> naturalType(String inputType) {
        return switch (inputType) {
            case "number", "range" -> BigDecimal.class;
            case "date" -> LocalDate.class;
            case "time" -> LocalTime.class;
            case "datetime-local" -> LocalDateTime.class;
            case "month" -> YearMonth.class;
            case "checkbox" -> Boolean.class;
            default -> String.class;
        };
    }

    public static boolean isWhole(Class<?> type) {
        return type == BigInteger.class || WHOLE_RANGES.containsKey(ClassUtils.resolvePrimitiveIfNecessary(type));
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
                || Moments.inputType(type) != null;
    }

    public Object parse(String text, String inputType, Class<?> wanted, Supplier<ZoneId> zone) {
        Class<?> type =
                wanted == Object.class ? naturalType(inputType) : ClassUtils.resolvePrimitiveIfNecessary(wanted);
        if (type == String.class || type == CharSequence.class) {
            return text;
        } else if (type == Integer.class && PropertyPath.position(text) >= 0) {
            return Integer.valueOf(text);
        } else if (type == LocalDate.class) {
            return moment(text, inputType, "date", type, zone);
        } else if (type == Boolean.class) {
            return orRefuse(WireText.bool(text), "choice");
        } else if (type.isEnum()) {
            return constant(text, type);
        } else if (isWhole(type)) {
            // A lone checkbox may stand for a column that holds 0 or 1.
            Boolean ticked = inputType.equals("checkbox") ? WireText.bool(text) : null;
            return whole(
                    ticked != null ? BigDecimal.valueOf(ticked ? 1 : 0) : orRefuse(WireText.number(text), "integer"),
                    type);
        } else if (isFractional(type)) {
            return fractional(orRefuse(WireText.number(text), "number"), type);
        }
        String ownType = Moments.inputType(type);
        return ownType != null ? moment(text, inputType, ownType, type, zone) : other(text, type, zone);
    }

    private static Object constant(String text, Class<?> type) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equals(text)) {
                return constant;
            }
        }
        throw new Refusal("choice");
    }

    private static Object whole(BigDecimal number, Class<?> type) {
        if (number.scale() > 0 && number.stripTrailingZeros().scale() > 0) {
            throw new Refusal("integer");
        }
        List<Long> range = WHOLE_RANGES.get(type);
        if (range == null) {
            return number.toBigInteger();
        } else if (number.compareTo(BigDecimal.valueOf(range.get(0))) < 0) {
            throw new Refusal("min", range.get(0).toString());
        } else if (number.compareTo(BigDecimal.valueOf(range.get(1))) > 0) {
            throw new Refusal("max", range.get(1).toString());
        }
        return NumberUtils.convertNumberToTargetClass(number.longValue(), type.asSubclass(Number.class));
    }

    private static Object fractional(BigDecimal number, Class<?> type) {
        Number value = NumberUtils.convertNumberToTargetClass(number, type.asSubclass(Number.class));
        if (!(value instanceof BigDecimal) && Double.isInfinite(value.doubleValue())) {
            throw new Refusal("number");
        }
        return value;
    }

    private static Object moment(String text, String inputType, String ownType, Class<?> type, Supplier<ZoneId> zone) {
        String syntax = WireText.isMeasured(inputType) ? inputType : ownType;
        LocalDateTime moment = WireText.moment(syntax, text);
        if (moment != null) {
            return Moments.fromLocal(moment, type, zone);
        }
        // A text or hidden input carries the offset, as ISO 8601 writes it.
        try {
            if (type == OffsetTime.class) {
                return OffsetTime.parse(text);
            } else if (Moments.isInstant(type)) {
                ZonedDateTime zoned = ZonedDateTime.parse(text);
                if (WireText.isFormYear(zoned.getYear())) {
                    return Moments.fromZoned(zoned, type);
                }
            }
        } catch (DateTimeException e) {
            throw new Refusal(syntax);
        }
        throw new Refusal(syntax);
    }

    private Object other(String text, Class<?> type, Supplier<ZoneId> zone) {
        if (persistence.isEntity(type)) {
            return orRefuse(entity(text, type, zone), "choice");
        } else if (type == char[].class) {
            return text.toCharArray();
        }
        ConversionService service = conversions.get();
        if (!service.canConvert(String.class, type)) {
            throw new DataException(
                    "value.unconvertible",
                    "Text cannot be read as [_1]. Register a Converter from String",
                    type.getName());
        }
        try {
            return orRefuse(service.convert(text, type), "invalid");
        } catch (ConversionException e) {
            throw new Refusal("invalid");
        }
    }

    /** The entity whose id is this text, or null. */
    public @Nullable Object entity(String text, Class<?> type, Supplier<ZoneId> zone) {
        try {
            return persistence.find(type, parse(text, "text", persistence.idType(type), zone));
        } catch (Refusal e) {
            return null;
        }
    }

    private static <T> T orRefuse(@Nullable T value, String code) {
        if (value == null) {
            throw new Refusal(code);
        }
        return value;
    }
}
