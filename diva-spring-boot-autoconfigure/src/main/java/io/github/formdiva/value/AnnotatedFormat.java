package io.github.formdiva.value;

import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.ClassUtils;

/** Writes and reads a property's text with its format annotation, which Spring applies in the thread's locale. */
public record AnnotatedFormat(TypeDescriptor type, ConversionService service) {

    static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    /** From the first digit, or the mark before it, to the last. */
    private static final Pattern FIGURES = Pattern.compile("(?s)(?:(?<!\\p{L})[.,])?\\p{Nd}(?:.*\\p{Nd})?");

    private static final Pattern LONG_EXPONENT = Pattern.compile("[\\p{L}^]\\P{Nd}*\\p{Nd}{4}");

    static TypeDescriptor describe(Class<?> type, Annotation[] annotations) {
        return new TypeDescriptor(
                ResolvableType.forClass(ClassUtils.resolvePrimitiveIfNecessary(type)), null, annotations);
    }

    /** Null when the format does not fit the value, such as a pattern with hours for a date. */
    public @Nullable String text(Object value, TimeZoneSource zone) {
        String local = isZoneless() ? print(Temporals.local(value, zone), as(LocalDateTime.class)) : null;
        return local != null ? local : print(value, type);
    }

    /** Where Spring's own formats do not fit the text, a spelling that needs no format is read too. */
    public Object parse(String text, WireParser parser, TimeZoneSource zone, @Nullable Object stored) {
        Class<?> wanted = type.getType();
        if (type.hasAnnotation(NumberFormat.class) && (WireParser.isWhole(wanted) || WireParser.isFractional(wanted))) {
            return parser.parse(plainNumber(text, LocaleContextHolder.getLocale()), Syntax.TEXT, wanted, zone);
        } else if (type.hasAnnotation(DateTimeFormat.class) && Temporals.syntaxOf(wanted) != null) {
            Object moment = moment(text, zone, stored);
            LocalDateTime local = moment == null ? null : Temporals.local(Temporals.modern(moment), zone);
            return moment != null && local != null && Temporals.isStorableYear(local.getYear())
                    ? moment
                    : parser.parse(text, Syntax.TEXT, wanted, zone, stored);
        }
        return WireParser.require(read(text, type), "invalid");
    }

    private @Nullable Object moment(String text, TimeZoneSource zone, @Nullable Object stored) {
        if (isZoneless()) {
            if (read(text, as(LocalDateTime.class)) instanceof LocalDateTime moment) {
                return Temporals.fromLocal(moment, true, type.getType(), zone, stored);
            } else if (read(text, as(LocalDate.class)) instanceof LocalDate day) {
                return Temporals.fromLocal(day.atStartOfDay(), false, type.getType(), zone, stored);
            }
        }
        // Spring would move an ISO time without an offset out of a gap, or give it another zone.
        return Temporals.isInstant(type.getType()) && Syntax.DATETIME.moment(text) != null ? null : read(text, type);
    }

    /** Whether the text of an instant has no zone. It is then the user's time, as in a date control. */
    private boolean isZoneless() {
        DateTimeFormat format = type.getAnnotation(DateTimeFormat.class);
        return format != null
                && Temporals.isInstant(type.getType())
                && Temporal.class.isAssignableFrom(type.getType())
                && (format.iso() == DateTimeFormat.ISO.NONE || !format.pattern().isEmpty())
                && print(LocalDate.EPOCH.atStartOfDay(), as(LocalDateTime.class)) != null;
    }

    /** Read as a decimal, since Spring would drop a fraction that the property cannot hold. */
    private String plainNumber(String text, Locale locale) {
        TypeDescriptor decimal = as(BigDecimal.class);
        String figures = text.length() > WireText.MAX_DIGITS ? "" : figures(text);
        // A currency format would write out every digit of 1E999999999.
        if (!figures.isEmpty() && !LONG_EXPONENT.matcher(figures).find()) {
            char group = DecimalFormatSymbols.getInstance(locale).getGroupingSeparator();
            // Formats have no-break spaces where people type plain ones.
            String spaced = text.replace(figures, Character.isSpaceChar(group) ? figures.replace(' ', group) : figures)
                    .replace(' ', '\u00A0');
            for (String spelling : List.of(text, spaced)) {
                // The JDK skips a group mark wherever it stands, and so reads the German 9.99 as 999.
                if (read(spelling, decimal) instanceof BigDecimal number
                        && (figures.indexOf(group) < 0
                                || LocalNumbers.local(figures, locale) != null
                                || spelling.equals(print(number, decimal)))) {
                    return number.toString();
                }
            }
        }
        // In a percentage, a bare 50 could mean a half or fifty times.
        BigDecimal one = LocalNumbers.local(figures(String.valueOf(print(BigDecimal.ONE, decimal))), locale);
        if (one != null && one.compareTo(BigDecimal.ONE) != 0) {
            throw new InvalidInputException("number.format", String.valueOf(print(new BigDecimal("0.25"), decimal)));
        }
        return LocalNumbers.toPlain(text, locale, WireParser.isWhole(type.getType()));
    }

    private static String figures(String text) {
        Matcher figures = FIGURES.matcher(text);
        return figures.find() ? figures.group() : "";
    }

    private TypeDescriptor as(Class<?> other) {
        return describe(other, type.getAnnotations());
    }

    private @Nullable String print(@Nullable Object value, TypeDescriptor from) {
        return (String) convert(value, from, TEXT);
    }

    private @Nullable Object read(String text, TypeDescriptor to) {
        return convert(text, TEXT, to);
    }

    private @Nullable Object convert(@Nullable Object value, TypeDescriptor from, TypeDescriptor to) {
        try {
            return service.convert(value, from, to);
        } catch (ConversionException e) {
            return null;
        }
    }
}
