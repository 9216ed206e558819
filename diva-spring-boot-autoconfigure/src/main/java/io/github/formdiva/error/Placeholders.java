package io.github.formdiva.error;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Fills the placeholders of a message template. */
final class Placeholders {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\[_([1-9][0-9]{0,8})]");

    private Placeholders() {}

    /** Works in one pass, so a value that looks like a placeholder stays as it is. */
    static String fill(String template, @Nullable Object @Nullable [] args) {
        return PLACEHOLDER.matcher(template).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1)) - 1;
            return Matcher.quoteReplacement(show(args != null && index < args.length ? args[index] : null));
        });
    }

    private static String show(@Nullable Object value) {
        if (value == null) {
            return "[?]";
        }
        String text = textOf(value);
        return text.isEmpty() ? "[]" : "'" + text + "'";
    }

    private static String textOf(Object value) {
        try {
            return ObjectUtils.nullSafeToString(value);
        } catch (RuntimeException e) {
            // A detached proxy cannot print itself, and that must not hide the error being reported.
            return value.getClass().getName();
        }
    }
}
