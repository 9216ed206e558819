package io.github.formdiva.value.bean;

import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.WireText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;

/** A field's name as a path through maps, beans and lists, such as {@code cars[0].insured}. */
public final class PropertyPath {

    private final String text;
    private final List<String> steps;
    private final BeanIntrospector beans;

    /** The property that each step met last. A race only costs a lookup, since a property is immutable. */
    private final @Nullable Property[] recent;

    public PropertyPath(String text, BeanIntrospector beans) {
        this.text = text;
        this.beans = beans;
        this.steps = split(text);
        this.recent = new Property[steps.size()];
    }

    private static List<String> split(String text) {
        if (text.indexOf('.') < 0 && text.indexOf('[') < 0) {
            return List.of(text);
        }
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
            // A map that computes its values may list no keys.
            Object key = map.isEmpty() ? step : MapKeys.find(map, step, beans.persistence());
            return key == null ? null : Property.present(map.get(key));
        }
        int position = position(step);
        if (position >= 0 && MultiValues.isSeveral(current)) {
            List<?> items = current instanceof List<?> list ? list : MultiValues.items(current);
            return position < items.size() ? items.get(position) : null;
        }
        Object bean = beans.persistence().unwrap(current);
        Property property = beans.get(bean.getClass(), step);
        recent[index] = property;
        return property.read(bean);
    }

    /** The bean whose property the path ends in; null when it is missing, or is a map or list. */
    public @Nullable Object ownerIn(Object root) {
        if (root instanceof Map<?, ?> map && !isNestedIn(map)) {
            return null;
        }
        Object owner = read(root, steps.size() - 1);
        return owner == null || owner instanceof Map<?, ?> || MultiValues.isSeveral(owner) ? null : owner;
    }

    /** The entry for a path or, failing that, for its nearest parent: {@code tags} for {@code tags[0]}. */
    public static <T> @Nullable T nearest(Function<String, @Nullable T> entries, String path) {
        int end = path.length();
        while (end > 0) {
            T found = entries.apply(path.substring(0, end));
            if (found != null) {
                return found;
            }
            end = Math.max(path.lastIndexOf('.', end - 1), path.lastIndexOf('[', end - 1));
        }
        return null;
    }

    /** A step as a list index, or -1. */
    public static int position(String step) {
        return WireText.digits(step, 0, step.length());
    }

    /** Follows the declared types from a class. Below a map or {@code Object} the type is not known. */
    public Destination resolve(Class<?> root) {
        return resolve(root, List.of());
    }

    /** The same from the class of a row, which lies behind the outer properties. */
    public Destination resolve(Class<?> root, List<Property> outer) {
        ResolvableType type = ResolvableType.forClass(root);
        List<Property> holders = new ArrayList<>(outer);
        List<Integer> optionalDepths = new ArrayList<>();
        Property property = null;
        for (int depth = 0; depth < steps.size(); depth++) {
            String step = steps.get(depth);
            if (property != null) {
                if (isOptionalAssociation(holders, property)) {
                    optionalDepths.add(depth);
                }
                holders.add(property);
            }
            property = null;
            if (type.toClass() == Object.class) {
                break;
            } else if (Map.class.isAssignableFrom(type.toClass())) {
                type = type.asMap().getGeneric(1);
            } else if (position(step) >= 0 && MultiValues.isSeveral(type)) {
                type = MultiValues.elementType(type);
            } else {
                property = beans.get(type.toClass(), step);
                type = property.type();
            }
        }
        PropertyMetadata metadata = property == null ? new PropertyMetadata() : beans.metadata(holders, property);
        return new Destination(type, List.copyOf(holders), property, metadata, List.copyOf(optionalDepths));
    }

    private boolean isOptionalAssociation(List<Property> holders, Property property) {
        return beans.persistence().isPersistent(property.owner())
                && beans.persistence().isEntity(property.type().toClass())
                && !beans.metadata(holders, property).isNotNull();
    }

    /**
     * Where a path ends in a class.
     *
     * @param holders the properties on the way
     * @param property null for an entry of a map or list
     * @param optionalDepths after how many steps the path passes an entity that need not exist
     */
    public record Destination(
            ResolvableType type,
            List<Property> holders,
            @Nullable Property property,
            PropertyMetadata metadata,
            List<Integer> optionalDepths) {

        /** The holders, and then the property. */
        public List<Property> properties() {
            return Stream.concat(holders.stream(), Stream.ofNullable(property)).toList();
        }

        /** A type argument of {@link #itemType()}. */
        public Class<?> itemArgument(int index) {
            return (MultiValues.isSeveral(type) ? MultiValues.elementType(type) : type)
                    .getGeneric(index)
                    .toClass();
        }

        /** The type, or that of its elements; {@code Object} when it is not known. */
        public Class<?> itemType() {
            return (MultiValues.isSeveral(type) ? MultiValues.elementType(type) : type).toClass();
        }
    }
}
