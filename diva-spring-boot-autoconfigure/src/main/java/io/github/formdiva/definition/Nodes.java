package io.github.formdiva.definition;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Reads nodes as texts, and checks that they have the shape that a key asks for. */
public final class Nodes {

    private Nodes() {}

    public static boolean isNull(Node node) {
        return node instanceof Node.Scalar scalar && scalar.text() == null;
    }

    /** Null for anything but a scalar with text. */
    public static @Nullable String text(Node node) {
        return node instanceof Node.Scalar scalar ? scalar.text() : null;
    }

    /** A list's items. A scalar is split at commas, as Boot does for properties and environment variables. */
    static List<Node> items(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        return Arrays.stream(StringUtils.tokenizeToStringArray(text(node), ","))
                .<Node>map(item -> new Node.Scalar(item, node.place()))
                .toList();
    }

    public static List<String> names(Node node) {
        return items(node).stream().map(Nodes::text).filter(Objects::nonNull).toList();
    }

    /** A list's texts, or the scalar's whole text. */
    public static List<String> texts(Node node) {
        String text = text(node);
        return text != null ? List.of(text) : names(node);
    }

    public static List<Node.Entry> entries(Node node) {
        return node instanceof Node.Mapping mapping ? mapping.entries() : List.of();
    }

    /** The node as unmodifiable strings, lists and maps. Nulls inside become empty strings. */
    static Object plain(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Nodes::plain).toList();
        } else if (node instanceof Node.Mapping mapping) {
            Map<String, Object> map = new LinkedHashMap<>();
            mapping.entries().forEach(entry -> map.put(entry.key(), plain(entry.value())));
            return Collections.unmodifiableMap(map);
        }
        return Objects.requireNonNullElse(text(node), "");
    }

    /** Null when the value fits the shape, and otherwise what the shape asks for. */
    public static @Nullable String misfit(Node value, Key.Shape shape) {
        String text = text(value);
        if (isNull(value)) {
            return null;
        }
        return switch (shape) {
            case TEXT -> text != null ? null : "one text; quote it if it starts with [ or {, or holds ': '";
            case FLAG -> text != null && Words.flag(text) != null ? null : "true or false";
            case COUNT -> text != null && text.matches("\\d{1,9}") ? null : "a whole number, 0 or more";
            case TEXTS, NAMES -> isTexts(value) ? null : "a text or a list of texts";
            case MAP ->
                isMap(value) && entries(value).stream().allMatch(entry -> isTexts(entry.value()))
                        ? null
                        : "a map of names to values, such as {name: value}";
            case OVERRIDES -> isMap(value) ? null : "a map of field names to keys, such as {email: {required: true}}";
            case FIELDS -> value instanceof Node.Mapping ? "a list, such as [name, {name: email, type: email}]" : null;
            case OPTIONS -> null;
        };
    }

    private static boolean isMap(Node node) {
        return node instanceof Node.Mapping || "".equals(text(node));
    }

    private static boolean isTexts(Node node) {
        return node instanceof Node.Scalar
                || (node instanceof Node.Sequence list
                        && list.items().stream().allMatch(Node.Scalar.class::isInstance));
    }

    public static String describe(Node node) {
        return node instanceof Node.Sequence
                ? "a list"
                : node instanceof Node.Mapping ? "a map" : "'" + text(node) + "'";
    }
}
