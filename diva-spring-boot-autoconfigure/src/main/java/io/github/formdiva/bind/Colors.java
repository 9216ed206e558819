package io.github.formdiva.bind;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** A colour input reads any CSS colour, and posts it as {@code #rrggbb} without its transparency. */
final class Colors {

    static final String BLACK = "#000000";

    private static final Pattern SHORT = Pattern.compile("#(\\p{XDigit})(\\p{XDigit})(\\p{XDigit})\\p{XDigit}?");
    private static final Pattern LONG = Pattern.compile("(#\\p{XDigit}{6})(?:\\p{XDigit}{2})?");
    private static final Pattern RGB =
            Pattern.compile("rgba?\\( *+(\\d{1,3})[ ,]++(\\d{1,3})[ ,]++(\\d{1,3})(?:[ ,/][^)]*+)?\\)");
    private static final Properties NAMED = named();

    private Colors() {}

    /** What is posted for a name, a hexadecimal colour or {@code rgb()} with whole numbers; otherwise black. */
    static String asPosted(String stored) {
        String text = stored.strip().toLowerCase(Locale.ROOT);
        Matcher digits = SHORT.matcher(text);
        if (digits.matches()) {
            return digits.replaceFirst("#$1$1$2$2$3$3");
        } else if (digits.usePattern(LONG).matches()) {
            return digits.group(1);
        } else if (digits.usePattern(RGB).matches()) {
            return "#" + hex(digits.group(1)) + hex(digits.group(2)) + hex(digits.group(3));
        }
        return NAMED.getProperty(text, BLACK);
    }

    private static String hex(String channel) {
        return "%02x".formatted(Math.min(Integer.parseInt(channel), 255));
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
