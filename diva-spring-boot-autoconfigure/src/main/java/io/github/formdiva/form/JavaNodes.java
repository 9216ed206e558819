package io.github.formdiva.form;

import io.github.formdiva.Choice;
import io.github.formdiva.FormBuilder;
import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Place;
import io.github.formdiva.value.Shapes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java values as the nodes of a definition. */
final class JavaNodes {

    private static final Set<Class<?>> BUILDERS = Set.of(
            JavaNodes.class, JavaBuilder.class, JavaForms.class, CompiledForm.class, FormBuilder.class, FormDiva.class);

    private JavaNodes() {}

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

    static Node of(@Nullable Object value, Place place) {
        if (value instanceof Map<?, ?> map) {
            List<Node.Entry> entries = new ArrayList<>();
            map.forEach((key, item) ->
                    entries.add(new Node.Entry(text(Objects.requireNonNull(key)), of(item, place), place)));
            return new Node.Mapping(entries, place);
        } else if (value instanceof Choice choice) {
            Map<String, @Nullable Object> keys = new LinkedHashMap<>();
            keys.put("value", choice.value());
            keys.put("label", choice.label());
            keys.put("group", choice.group());
            keys.put("disabled", choice.disabled());
            return of(keys, place);
        } else if (value != null && Shapes.isSeveral(value)) {
            List<Object> items = Shapes.items(value);
            // values(list) reaches a varargs parameter as an array that holds the list.
            return items.size() == 1 && value.getClass().isArray() && Shapes.isSeveral(items.get(0))
                    ? of(items.get(0), place)
                    : new Node.Sequence(
                            items.stream().map(item -> of(item, place)).toList(), place);
        }
        return new Node.Scalar(value == null ? null : text(value), place);
    }

    private static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Class<?> type) {
            return type.getName();
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }
}
