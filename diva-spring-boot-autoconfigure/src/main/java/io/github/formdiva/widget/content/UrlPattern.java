package io.github.formdiva.widget.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.Widget;
import io.github.formdiva.widget.Url;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** A URL in a definition that may have placeholders, such as {@code /orders/{id}}. */
public record UrlPattern(String text) {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\w.]+)}");

    /** Null when the text is null or empty. */
    public static @Nullable UrlPattern declared(Widget.Field field, String key, @Nullable String text) {
        if (text == null || text.isEmpty()) {
            return null;
        } else if (Url.of(text) == null) {
            throw Url.refusal(field, key, text);
        }
        return new UrlPattern(text);
    }

    public List<String> placeholders() {
        return PLACEHOLDER.matcher(text).results().map(found -> found.group(1)).toList();
    }

    boolean hasPlaceholders() {
        return PLACEHOLDER.matcher(text).find();
    }

    /** The URL when there is nothing to fill in. */
    @Nullable
    Url constant() {
        return fill(name -> null);
    }

    /** Fills each placeholder with the property of its name, or with the value itself when that is plain. */
    public @Nullable Url fill(Object value, Widget.State state) {
        return fill(name -> ContentShapes.isPlain(value) ? value : state.read(value, name));
    }

    /** Null when a placeholder has no value. Values are encoded, so they cannot change the URL's structure. */
    public @Nullable Url fill(Function<String, @Nullable Object> values) {
        StringBuilder filled = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(text);
        while (placeholder.find()) {
            Object value = values.apply(placeholder.group(1));
            String part = value instanceof Enum<?> constant ? constant.name() : Objects.toString(value, "");
            // Browsers resolve dot segments even when they are encoded.
            if (part.isEmpty() || part.equals(".") || part.equals("..")) {
                return null;
            }
            placeholder.appendReplacement(filled, UriUtils.encode(part, UTF_8));
        }
        return Url.of(placeholder.appendTail(filled).toString());
    }
}
