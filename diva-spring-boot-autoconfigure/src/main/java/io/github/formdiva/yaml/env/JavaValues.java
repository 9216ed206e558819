package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Node.Sequence;
import io.github.formdiva.definition.Place;
import io.github.formdiva.yaml.Limits;
import io.github.formdiva.yaml.UnreadableYamlException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;
import org.springframework.util.ObjectUtils;

/** Turns the objects that a program put into a property source into nodes. */
final class JavaValues {

    private JavaValues() {}

    static boolean isCollection(Object value) {
        return value instanceof Map || value instanceof Collection || ObjectUtils.isArray(value);
    }

    static Node node(@Nullable Object value, Place place) {
        return node(value, place, 0);
    }

    static String text(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
    }

    private static Node node(@Nullable Object value, Place place, int depth) {
        if (value == null || !isCollection(value)) {
            return new Scalar(value == null ? null : text(value), place);
        }
        if (depth > Limits.NESTING) {
            throw UnreadableYamlException.tooDeep(place.line());
        }
        if (value instanceof Map<?, ?> map) {
            List<Entry> entries = new ArrayList<>();
            map.forEach(
                    (key, item) -> entries.add(new Entry(String.valueOf(key), node(item, place, depth + 1), place)));
            return new Mapping(entries, place);
        }
        Collection<?> items =
                value instanceof Collection<?> collection ? collection : CollectionUtils.arrayToList(value);
        return new Sequence(
                items.stream().map(item -> node(item, place, depth + 1)).toList(), place);
    }
}
