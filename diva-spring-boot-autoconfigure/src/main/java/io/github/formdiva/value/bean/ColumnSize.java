package io.github.formdiva.value.bean;

import io.github.formdiva.value.InputError;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a real column can hold.
 *
 * @param length of a text; 0 for no limit
 * @param precision of a decimal; 0 where neither it nor the scale is limited
 * @param bits of a whole number, with its sign; 0 for any other type
 * @param isReference whether the column only points at its content, as PostgreSQL's {@code oid} does
 */
public record ColumnSize(int length, int precision, int scale, int bits, boolean isReference) {

    /** A browser cannot count steps from a bound with more digits. */
    private static final int BROWSER_DIGITS = 15;

    /** Adds the keys that follow for values of this class. */
    void describe(Class<?> type, PropertyMetadata metadata) {
        if (length > 0 && (type == String.class || type == char[].class)) {
            metadata.atMost("maxlength", BigDecimal.valueOf(length));
        } else if (precision > 0 && (WireParser.isWhole(type) || WireParser.isFractional(type))) {
            if (precision <= BROWSER_DIGITS) {
                metadata.atLeast("min", largest().negate());
                metadata.atMost("max", largest());
            }
            DecimalSteps.limitDecimals(metadata, WireParser.isWhole(type) ? 0 : scale);
        }
    }

    /** Why the column would refuse or round the value, or null. */
    public @Nullable InputError check(Object value) {
        if (value instanceof String text) {
            return length > 0 && text.codePointCount(0, text.length()) > length
                    ? InputError.of("maxlength", length)
                    : null;
        }
        BigDecimal number = precision + bits > 0 && value instanceof Number given
                ? WireText.number(WireFormat.number(given))
                : null;
        if (number == null) {
            return null;
        } else if (bits > 0 && number.stripTrailingZeros().scale() <= 0) {
            long most = -1L >>> (Long.SIZE + 1 - bits);
            boolean fits = number.toBigInteger().bitLength() < bits;
            return fits
                    ? null
                    : number.signum() < 0
                            ? InputError.of("min", Long.toString(-most - 1))
                            : InputError.of("max", Long.toString(most));
        } else if (number.stripTrailingZeros().scale() > scale) {
            return scale == 0 ? InputError.of("integer") : InputError.of("step.decimals", scale);
        } else if (number.precision() - number.scale() <= precision - scale || number.signum() == 0) {
            return null;
        }
        return number.signum() < 0
                ? InputError.of("min", largest().negate().toPlainString())
                : InputError.of("max", largest().toPlainString());
    }

    private BigDecimal largest() {
        return BigDecimal.TEN.pow(precision).subtract(BigDecimal.ONE).movePointLeft(scale);
    }
}
