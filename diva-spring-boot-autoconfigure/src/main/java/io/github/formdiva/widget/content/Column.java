package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A column of a table.
 *
 * @param name the path of the cell in a row that is a map, bean or record
 * @param href links the cell, with placeholders from the row
 */
public record Column(
        String name,
        String label,
        String cssClass,
        @Nullable UrlPattern href) {

    private static final List<String> KEYS = List.of("name", "label", "class", "href");

    /** The key {@code columns}, with each label translated as {@code columns.<name>}. */
    static List<Column> declared(Widget.Field field, Widget.Plan plan) {
        Object columns = field.get("columns");
        if (columns == null) {
            return List.of();
        }
        List<?> entries = columns instanceof String names
                ? List.of(StringUtils.tokenizeToStringArray(names, ","))
                : ContentShapes.entries(columns);
        return entries.stream().map(entry -> declared(field, plan, entry)).toList();
    }

    private static Column declared(Widget.Field field, Widget.Plan plan, Object entry) {
        Map<String, Object> map = entry instanceof Map<?, ?> typed
                ? Definitions.map(field, "columns", typed, KEYS)
                : Map.of("name", entry);
        UnaryOperator<String> text = key -> Definitions.text(field, "columns", map.get(key));
        String name = text.apply(map.containsKey("name") ? "name" : "label");
        if (name.isBlank()) {
            throw field.mistake(
                    "columns", "A column has no name.", "Write a bare name, or {name: price, label: Cost}.");
        }
        String written = map.containsKey("label") ? text.apply("label") : StringUtils.capitalize(name);
        String label = Objects.requireNonNullElse(plan.translated("columns." + name), written);
        return new Column(name, label, text.apply("class"), UrlPattern.declared(field, "columns", text.apply("href")));
    }

    /** A column for each key that any of the maps among the rows has. */
    static List<Column> ofKeys(List<?> rows) {
        return rows.stream()
                .flatMap(row -> row instanceof Map<?, ?> map ? map.keySet().stream() : Stream.empty())
                .map(Objects::toString)
                .distinct()
                .map(name -> new Column(name, StringUtils.capitalize(name), "", null))
                .toList();
    }
}
