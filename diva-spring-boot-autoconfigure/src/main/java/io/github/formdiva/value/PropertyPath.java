package io.github.formdiva.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;

/** A field's name as a way through maps, beans and lists, such as {@code cars[0].insured}. */
public final class PropertyPath {

    private final String text;
    private final List<String> steps;
    private final Beans beans;

    /** The property that each step met last. A race only costs a lookup, since a property is immutable. */
    private final @Nullable Property[] recent;

    public PropertyPath(String text, Beans beans) {
        this.text = text;
        this.beans = beans;
        this.steps = split(text);
        this.recent = new Property[steps.size()];
    }

    private static List<String> split(String text) {
        List<String> steps = new ArrayList<>();
        int start = 0;
        boolean bracketed = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : 0;
            if (i == text.length() || (bracketed ? c == ']' : c == '.' || c == '[')) {
                if (i > start) {
                    steps.add(text.substring(start, i));
                }
                start = i + 1;
                bracketed = c == '[';
            }
        }
        return steps.isEmpty() ? List.of(text) : List.copyOf(steps);
    }

    public String text() {
        return text;
    }

    public List<String> steps() {
        return steps;
    }

    /** The value, or null when a key is missing or a step is null. A map's whole key wins over its nested maps. */
    public @Nullable Object read(Object root) {
        if (recent.length > 1 && root instanceof Map<?, ?> map && !isNestedIn(map)) {
            return Property.present(map.get(text));
        }
        return read(root, recent.length);
    }

    /** The object after the first steps. */
    public @Nullable Object read(Object root, int stepCount) {
        Object current = root;
        for (int i = 0; i < stepCount && current != null; i++) {
            Property known = recent[i];
            current = known != null && known.owner() == current.getClass() ? known.read(current) : step(current, i);
        }
        return current;
    }

    /** Whether the path leads into one of the map's values, rather than being a key itself. */
    public boolean isNestedIn(Map<?, ?> map) {
        if (steps.size() == 1 || map.containsKey(text)) {
            return false;
        }
        Object first = map.get(steps.get(0));
        return first != null && !BeanUtils.isSimpleValueType(first.getClass());
    }

    private @Nullable Object step(Object current, int index) {
        String step = steps.get(index);
        if (current instanceof Map<?, ?> map) {
            return Property.present(map.get(step));
        }
        int position = position(step);
        if (position >= 0 && Shapes.isSeveral(current)) {
            List<?> items = current instanceof List<?> list ? list : Shapes.items(current);
            return position < items.size() ? items.get(position) : null;
        }
        Object bean = beans.persistence().unwrap(current);
        Property property = beans.get(bean.getClass(), step);
        recent[index] = property;
        return property.read(bean);
    }

    /** A step as a list index, or -1. */
    public static int position(String step) {
        boolean digits = !step.isEmpty() && step.length() < 10;
        for (int i = 0; digits && i < step.length(); i++) {
            digits = step.charAt(i) >= '0' && step.charAt(i) <= '9';
        }
        return digits ? Integer.parseInt(step) : -1;
    }

    /** Follows the declared types from a class. Below a map or {@code Object} the type is not known. */
    public Destination resolve(Class<?> root) {
        ResolvableType type = ResolvableType.forClass(root);
        List<Property> holders = new ArrayList<>();
        Property property = null;
        for (String step : steps) {
            if (property != null) {
                holders.add(property);
            }
            property = null;
            if (type.toClass() == Object.class) {
                break;
            } else if (Map.class.isAssignableFrom(type.toClass())) {
                type = type.asMap().getGeneric(1);
            } else if (position(step) >= 0 && Shapes.isSeveral(type)) {
                type = Shapes.elementType(type);
            } else {
                property = beans.get(type.toClass(), step);
                type = property.type();
            }
        }
        return new Destination(type, property, property == null ? new Facts() : beans.facts(holders, property));
    }

    /**
     * Where a path ends in a class.
     *
     * @param property null for an entry of a map or list
     */
    public record Destination(ResolvableType type, @Nullable Property property, Facts facts) {

        /** The type, or that of its elements; {@code Object} when it is not known. */
        public Class<?> itemType() {
            return (Shapes.isSeveral(type) ? Shapes.elementType(type) : type).toClass();
        }
    }
}
