package io.github.formdiva.model;

import io.github.formdiva.value.Syntax;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** How a condition compares texts. The script's {@code compare.js} does the same. */
public enum Operator {
    EQ,
    NOT,
    GT,
    GE,
    LT,
    LE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isOrdering() {
        return this != EQ && this != NOT;
    }

    /** Among the named texts, the empty one stands for no value. An ordering with an empty side does not hold. */
    public boolean holds(Syntax syntax, List<String> actual, List<String> named) {
        if (!isOrdering()) {
            return isAmong(syntax, actual, named) == (this == EQ);
        }
        BigDecimal left = actual.isEmpty() ? null : syntax.measure(actual.get(0));
        BigDecimal right = named.isEmpty() ? null : syntax.measure(named.get(0));
        if (left == null || right == null) {
            return false;
        }
        int order = left.compareTo(right);
        return order == 0 ? this == GE || this == LE : (order > 0) == (this == GT || this == GE);
    }

    private static boolean isAmong(Syntax syntax, List<String> actual, List<String> named) {
        if (actual.stream().allMatch(String::isBlank)) {
            return named.contains("");
        }
        return actual.stream()
                .anyMatch(text -> named.contains(text)
                        || (syntax.isMeasured() && named.stream().anyMatch(one -> syntax.isSameMeasure(one, text))));
    }
}
