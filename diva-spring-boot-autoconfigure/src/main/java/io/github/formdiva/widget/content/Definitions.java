package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Reads and checks the keys that several content widgets share. */
public final class Definitions {

    private Definitions() {}

    /** The form in which snake, kebab and camel spellings are equal. */
    public static String normal(String word) {
        return word.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }

    /** A field with neither content nor a name could never show anything. */
    public static void requireSource(Widget.Field field, boolean isDeclared, String key) {
        if (!isDeclared && field.get("name") == null) {
            throw field.mistake(
                    key,
                    "A field of type '" + field.type() + "' has nothing to show.",
                    "Add '" + key + "', or a 'name' under which the data has its content.");
        }
    }

    /** The entries under {@code data}: a list, or a map whose {@code values} is one. */
    public static List<?> data(Widget.Field field) {
        if (field.get("values") != null) {
            throw field.mistake("values", "The field has both 'data' and 'values'.", "Keep one of them.");
        }
        Object data = field.get("data");
        requireSource(field, data != null, "data");
        return data == null ? List.of() : ContentShapes.entries(data);
    }

    /** A map under a key, by the normal spelling of its own keys, which must be among the known ones. */
    public static Map<String, Object> map(Widget.Field field, String key, Map<?, ?> typed, List<String> known) {
        Map<String, Object> map = new LinkedHashMap<>();
        typed.forEach((name, value) -> {
            if (!known.contains(normal(name.toString()))) {
                String fix = "Use one of: " + String.join(", ", known) + ".";
                throw field.mistake(key, "Unknown key '" + name + "' in '" + key + "'.", fix);
            }
            map.put(normal(name.toString()), value);
        });
        return map;
    }

    /** A text somewhere below a key; empty when it is not set. */
    public static String text(Widget.Field field, String key, @Nullable Object value) {
        if (value != null && !(value instanceof String)) {
            throw field.mistake(
                    key,
                    "'" + key + "' has " + value + " where one text belongs.",
                    "Quote the text if it starts with [ or {, or holds ': '.");
        }
        return Objects.toString(value, "");
    }

    public static int between(Widget.Field field, String key, int least, int most, int otherwise) {
        int count = field.count(key, otherwise);
        if (count < least || count > most) {
            String fix = "Write a number from " + least + " to " + most + ".";
            throw field.mistake(key, "'" + key + "' cannot be " + count + ".", fix);
        }
        return count;
    }

    /** The level of the headings that a widget writes; a page's own title is the first. */
    public static int headingLevel(Widget.Field field) {
        return between(field, "heading_level", 1, 6, 2);
    }

    /** Refuses a field whose optional library is missing, before anything loads the library's classes. */
    public static void requireLibrary(Widget.Field field, String key, String className, String dependency) {
        if (!ClassUtils.isPresent(className, Definitions.class.getClassLoader())) {
            throw field.mistake(
                    key,
                    "This field of type '" + field.type() + "' needs a library that is not on the classpath.",
                    "Add the dependency " + dependency + ".");
        }
    }
}
