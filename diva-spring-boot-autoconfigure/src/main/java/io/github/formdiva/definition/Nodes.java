package io.github.formdiva.definition;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Reads nodes as texts, and checks that they have the shape that a key asks for. */
public final class Nodes {

    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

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

    /** Null if the value has the shape, otherwise a description of what is expected. */
    public static @Nullable String expectedShape(Node value, Key.Shape shape) {
        String text = text(value);
        if (isNull(value)) {
            return null;
        }
        return switch (shape) {
            case TEXT -> text != null ? null : "one text; quote it if it starts with [ or {, or holds ': '";
            case FLAG -> text != null && Spelling.parseBoolean(text) != null ? null : "true or false";
            case COUNT -> text != null && DIGITS.matcher(text).matches() ? null : "a whole number, 0 or more";
            case TEXTS, NAMES -> isTexts(value) ? null : "a text or a list of texts";
            case MAP ->
                isMap(value) && entries(value).stream().allMatch(entry -> isTexts(entry.value()))
                        ? null
                        : "a map of names to values, such as {name: value}";
            case CONDITION ->
                isMap(value) || isTexts(value) ? null : "a map of operators, such as {gt: 0, le: {field: limit}}";
            case CONDITIONS ->
                isMap(value) || isMaps(value)
                        ? null
                        : "a map of names to values, such as {name: value}, or a list of such maps";
            case UNIQUE ->
                (text != null && Spelling.parseBoolean(text) != null) || isWith(value)
                        ? null
                        : "true, or the other parts of the key, as in {with: [shop]}";
            case OVERRIDES -> isMap(value) ? null : "a map of field names to keys, such as {email: {required: true}}";
            case FIELDS -> value instanceof Node.Mapping ? "a list, such as [name, {name: email, type: email}]" : null;
            case OPTIONS -> null;
        };
    }

    private static boolean isMap(Node node) {
        return node instanceof Node.Mapping || "".equals(text(node));
    }

    private static boolean isMaps(Node node) {
        return node instanceof Node.Sequence list
                && !list.items().isEmpty()
                && list.items().stream().noneMatch(item -> entries(item).isEmpty());
    }

    private static boolean isWith(Node node) {
        List<Node.Entry> entries = entries(node);
        return entries.size() == 1
                && Spelling.normalize(entries.get(0).key()).equals("with")
                && isTexts(entries.get(0).value());
    }

    public static boolean isTexts(Node node) {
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
