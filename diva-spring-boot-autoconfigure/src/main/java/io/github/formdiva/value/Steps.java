package io.github.formdiva.value;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The {@code step} of a number that has a fixed count of decimals. */
public final class Steps {

    private Steps() {}

    /** Call it after the bounds are known: a browser counts steps from {@code min}, so that must lie on one. */
    public static void limitDecimals(Facts facts, int decimals) {
        facts.atLeast("step", BigDecimal.ONE.movePointLeft(decimals));
        align(facts, "min", decimals, RoundingMode.CEILING);
        align(facts, "max", decimals, RoundingMode.FLOOR);
    }

    private static void align(Facts facts, String key, int decimals, RoundingMode inwards) {
        String bound = facts.keys().get(key);
        int allowed = Math.min(decimals, new BigDecimal(facts.keys().getOrDefault("step", "1")).scale());
        if (bound != null && new BigDecimal(bound).scale() > allowed) {
            facts.put(key, new BigDecimal(bound).setScale(allowed, inwards).toPlainString());
        }
    }
}
