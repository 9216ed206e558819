package io.github.formdiva.widget.content.list;

import io.github.formdiva.Widget;
import io.github.formdiva.error.DataException;
import io.github.formdiva.widget.Url;
import io.github.formdiva.widget.content.ContentShapes;
import io.github.formdiva.widget.content.Definitions;
import io.github.formdiva.widget.content.UrlPattern;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Reads a field's {@link Item}s from its definition and from data. */
final class Items {

    private static final int MAX_DEPTH = 16;
    private static final Set<String> TRUE = Set.of("true", "yes", "on", "1");

    private final List<String> keys;
    private final @Nullable UrlPattern pattern;

    /** The data's property for each key that {@code properties} renames. */
    private final Map<String, String> properties = new HashMap<>();

    /** The keys are those that an entry may have. */
    Items(Widget.Field field, String... keys) {
        this.keys = List.of(keys);
        this.pattern = UrlPattern.declared(field, "href", field.text("href"));
        Object renamed = field.get("properties");
        if (renamed instanceof Map<?, ?> map) {
            Definitions.map(field, "properties", map, this.keys)
                    .forEach((key, path) -> properties.put(key, Definitions.text(field, "properties", path)));
        } else if (renamed != null) {
            throw field.mistake("properties", "'properties' is not a map.", "Write it as in {text: name}.");
        }
    }

    /** The declared entries, translated by message keys such as {@code data.0} or {@code data.0.heading}. */
    List<Item> declared(Widget.Field field, Widget.Plan plan, List<?> entries) {
        return declared(field, plan, entries, "data.");
    }

    private List<Item> declared(Widget.Field field, Widget.Plan plan, List<?> entries, String messageKey) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> declaredItem(field, plan, entries.get(i), messageKey + i))
                .toList();
    }

    private Item declaredItem(Widget.Field field, Widget.Plan plan, Object entry, String messageKey) {
        Map<String, Object> map =
                entry instanceof Map<?, ?> given ? Definitions.map(field, "data", given, keys) : Map.of("text", entry);
        UnaryOperator<String> text = key -> Definitions.text(field, "data", map.get(key));
        Url url = null;
        if (!text.apply("href").isEmpty()) {
            url = Url.declared(field, "data", text.apply("href"));
        } else if (pattern != null) {
            url = pattern.fill(name -> text.apply("text"));
        }
        BigDecimal count = Item.count(text.apply("count"));
        if (count == null && map.containsKey("count")) {
            throw field.mistake(
                    "data", "The count '" + map.get("count") + "' is not a number.", "Write one, such as 12.");
        }
        Object nested = map.get("items");
        return new Item(
                Objects.requireNonNullElse(plan.translated(messageKey), text.apply("text")),
                url,
                Objects.requireNonNullElse(plan.translated(messageKey + ".heading"), text.apply("heading")),
                text.apply("class"),
                count,
                TRUE.contains(text.apply("current").toLowerCase(Locale.ROOT)),
                nested == null ? List.of() : declared(field, plan, ContentShapes.entries(nested), messageKey + "."));
    }

    List<Item> read(Object value, Widget.State state) {
        return read(value, state, 1);
    }

    private List<Item> read(Object value, Widget.State state, int depth) {
        if (depth > MAX_DEPTH) {
            throw new DataException(
                    "content.depth", "The entries are nested more than [_1] deep. Does one hold itself?", MAX_DEPTH);
        }
        return ContentShapes.entries(value).stream()
                .filter(Objects::nonNull)
                .map(entry -> item(entry, state, depth))
                .toList();
    }

    private Item item(Object entry, Widget.State state, int depth) {
        if (ContentShapes.isPlain(entry) || ContentShapes.isSeveral(entry)) {
            return Item.of(state.format(entry), pattern == null ? null : pattern.fill(entry, state));
        }
        Object text = property(entry, "text", state);
        if (text == null && !(entry instanceof Map<?, ?>) && !properties.containsKey("text") && lacksText(entry)) {
            throw new DataException(
                    "content.text",
                    "The class [_1] has no property 'text'. Name the one to show, as in properties: {text: name}",
                    entry.getClass().getName());
        }
        Object href = property(entry, "href", state);
        Object nested = property(entry, "items", state);
        return new Item(
                state.format(text),
                pattern != null ? pattern.fill(entry, state) : Url.of(Objects.toString(href, "")),
                state.format(property(entry, "heading", state)),
                "",
                Item.count(Objects.toString(property(entry, "count", state), "")),
                TRUE.contains(String.valueOf(property(entry, "current", state))),
                nested == null ? List.of() : read(nested, state, depth + 1));
    }

    private static boolean lacksText(Object entry) {
        return BeanUtils.getPropertyDescriptor(entry.getClass(), "text") == null
                && ReflectionUtils.findField(entry.getClass(), "text") == null;
    }

    private @Nullable Object property(Object entry, String key, Widget.State state) {
        String path = properties.get(key);
        if (path != null) {
            return state.read(entry, path);
        }
        return keys.contains(key) ? state.readIfPresent(entry, key) : null;
    }
}
