package io.github.formdiva.model.rule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** A colour input posts {@code #rrggbb}, and older browsers read no other spelling. */
public final class Colors {

    private static final String BLACK = "#000000";
    private static final Pattern SIMPLE = Pattern.compile("#\\p{XDigit}{6}");
    private static final Pattern SHORT = Pattern.compile("#(\\p{XDigit})(\\p{XDigit})(\\p{XDigit})\\p{XDigit}?");
    private static final Pattern LONG = Pattern.compile("(#\\p{XDigit}{6})(?:\\p{XDigit}{2})?");
    private static final String PART = "(-?\\d{0,3}\\.?\\d{1,17})(%|deg)?";
    private static final Pattern FUNCTION =
            Pattern.compile("(rgb|hsl)a?\\( *+" + PART + "[ ,]++" + PART + "[ ,]++" + PART + "(?:[ ,/][^)]*+)?\\)");
    private static final Properties NAMED = named();

    private Colors() {}

    public static boolean isValid(String text) {
        return SIMPLE.matcher(text).matches();
    }

    /** Whether a colour input posts this for the stored text. It shows black for what it cannot read. */
    public static boolean isSame(String stored, String posted) {
        String shown = forInput(stored);
        return posted.equalsIgnoreCase(isValid(shown) ? shown : BLACK);
    }

    /** A name, a hexadecimal colour, {@code rgb()} or {@code hsl()} as {@code #rrggbb}. Other text stays. */
    public static String forInput(String stored) {
        if (isValid(stored)) {
            return stored;
        }
        String text = stored.strip().toLowerCase(Locale.ROOT);
        Matcher digits = SHORT.matcher(text);
        if (digits.matches()) {
            return digits.replaceFirst("#$1$1$2$2$3$3");
        } else if (digits.usePattern(LONG).matches()) {
            return digits.group(1);
        } else if (digits.usePattern(FUNCTION).matches()) {
            return "#" + channel(digits, 0) + channel(digits, 1) + channel(digits, 2);
        }
        return NAMED.getProperty(text, stored);
    }

    /** Red, green or blue, in two digits. */
    private static String channel(Matcher function, int index) {
        double share;
        if (function.group(1).equals("rgb")) {
            share = part(function, index) / (function.group(3 + 2 * index) == null ? 255 : 100);
        } else {
            // A channel is full within 60 degrees of its own hue, and fades over the next 60.
            double distance = Math.abs(Math.IEEEremainder(part(function, 0) - 120 * index, 360));
            double lightness = clamp(part(function, 2) / 100);
            double chroma = clamp(part(function, 1) / 100) * (1 - Math.abs(2 * lightness - 1));
            share = lightness + chroma * (clamp(2 - distance / 60) - 0.5);
        }
        return "%02x".formatted(Math.round(clamp(share) * 255));
    }

    private static double part(Matcher function, int index) {
        return Double.parseDouble(function.group(2 + 2 * index));
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }

    private static Properties named() {
        try {
            return PropertiesLoaderUtils.loadProperties(
                    new ClassPathResource("io/github/formdiva/colors.properties", Colors.class.getClassLoader()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
