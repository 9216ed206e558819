package io.github.formdiva.value.bean;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The {@code step} of a number that has a fixed count of decimals. */
public final class DecimalSteps {

    private DecimalSteps() {}

    /** Call it after the bounds are known: a browser counts steps from {@code min}, so that must lie on one. */
    public static void limitDecimals(PropertyMetadata metadata, int decimals) {
        metadata.atLeast("step", BigDecimal.ONE.movePointLeft(decimals));
        align(metadata, "min", decimals, RoundingMode.CEILING);
        align(metadata, "max", decimals, RoundingMode.FLOOR);
    }

    private static void align(PropertyMetadata metadata, String key, int decimals, RoundingMode inwards) {
        String bound = metadata.keys().get(key);
        int allowed = Math.min(decimals, new BigDecimal(metadata.keys().getOrDefault("step", "1")).scale());
        if (bound != null && new BigDecimal(bound).scale() > allowed) {
            metadata.put(key, new BigDecimal(bound).setScale(allowed, inwards).toPlainString());
        }
    }
}
