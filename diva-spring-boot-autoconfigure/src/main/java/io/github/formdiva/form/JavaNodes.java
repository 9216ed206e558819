package io.github.formdiva.form;

import io.github.formdiva.Choice;
import io.github.formdiva.FormBuilder;
import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java values as the nodes of a definition. */
record JavaNodes(Place place, boolean isOptions) {

    private static final Set<Class<?>> BUILDERS = Set.of(
            JavaNodes.class, JavaBuilder.class, JavaForms.class, CompiledForm.class, FormBuilder.class, FormDiva.class);

    private static final int MAX_DEPTH = 50;

    /** The line that called the builder. */
    static Place caller() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame ->
                                !BUILDERS.contains(frame.getDeclaringClass().getNestHost()))
                        .findFirst())
                .map(frame -> new Place(
                        Objects.requireNonNullElse(frame.getFileName(), frame.getClassName()),
                        Math.max(frame.getLineNumber(), 0)))
                .orElse(new Place("Java", 0));
    }

    /** The value of a key. Among options, only a string is cut at its colon. */
    static Node of(String key, @Nullable Object value, Place place) {
        return new JavaNodes(place, Key.find(key, Key.In.FIELD) == Key.VALUES).node(value, 0);
    }

    private Node node(@Nullable Object value, int depth) {
        if (depth > MAX_DEPTH) {
            String problem = "Lists and maps nest more than " + MAX_DEPTH + " levels deep.";
            throw new DefinitionException(List.of(place.mistake(problem, "Check for one that holds itself.")));
        } else if (value instanceof Map<?, ?> map) {
            List<Node.Entry> entries = new ArrayList<>();
            map.forEach((key, item) ->
                    entries.add(new Node.Entry(key == null ? "" : text(key), node(item, depth + 1), place)));
            return new Node.Mapping(entries, place);
        } else if (value instanceof Choice choice) {
            Map<String, @Nullable Object> keys = new LinkedHashMap<>();
            keys.put("value", choice.value());
            keys.put("label", choice.label() == null ? ownLabel(choice.value()) : choice.label());
            keys.put("group", choice.group());
            keys.put("disabled", choice.disabled());
            return node(keys, depth);
        } else if (value != null && MultiValues.isSeveral(value)) {
            List<Object> items = MultiValues.items(value);
            // values(list) reaches a varargs parameter as an array that holds the list.
            if (items.size() == 1 && value.getClass().isArray() && MultiValues.isSeveral(items.get(0))) {
                return node(items.get(0), depth + 1);
            }
            return new Node.Sequence(
                    items.stream().map(item -> node(asOption(item), depth + 1)).toList(), place);
        }
        return new Node.Scalar(value == null ? null : text(value), place);
    }

    private Object asOption(Object item) {
        boolean plain = !(item instanceof String
                || item instanceof Choice
                || item instanceof Map
                || MultiValues.isSeveral(item));
        return isOptions && plain && (ownLabel(item) != null || text(item).contains(":")) ? Choice.of(item) : item;
    }

    private static @Nullable String ownLabel(Object value) {
        return value instanceof Enum<?> constant && !constant.name().equals(value.toString()) ? value.toString() : null;
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Class<?> type) {
            return type.getName();
        }
        return value instanceof Number number ? WireFormat.number(number) : value.toString();
    }
}
