package io.github.formdiva.yaml.env;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import io.github.formdiva.definition.Node.Sequence;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.yaml.Limits;
import io.github.formdiva.yaml.env.PropertyNames.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Builds the {@link Node} tree of one property source, from flat names, nested YAML or both. */
final class PropertyTree {

    private final String key;
    private final Place keyPlace;
    private final Consumer<Mistake> mistakes;
    private final Map<String, PropertyTree> children = new LinkedHashMap<>();

    /** What was written at exactly this name. The content of a list or a map is in {@link #children}. */
    private @Nullable Node written;

    private boolean indexed;

    PropertyTree(String key, Place keyPlace, Consumer<Mistake> mistakes) {
        this.key = key;
        this.keyPlace = keyPlace;
        this.mistakes = mistakes;
    }

    void put(List<Step> path, Node value, Place place) {
        if (path.size() > Limits.NESTING) {
            mistakes.accept(place.mistake(
                    "A property's name has more than " + Limits.NESTING + " parts.", "Correct the name."));
            return;
        }
        PropertyTree tree = this;
        for (Step step : path) {
            tree = tree.child(step, place);
        }
        tree.set(value);
    }

    Node build() {
        Place place = written == null ? keyPlace : written.place();
        if (written instanceof Scalar scalar) {
            if (children.isEmpty()) {
                return scalar;
            }
            if (StringUtils.hasLength(scalar.text())) {
                mistakes.accept(place.mistake(
                        "'" + key + "' has both a value and entries below it.", "Remove one of the two."));
            }
        }
        if (isList()) {
            return new Sequence(items(), place);
        }
        List<Entry> entries = children.values().stream()
                .map(child -> new Entry(child.key, child.build(), child.keyPlace))
                .toList();
        return new Mapping(entries, place);
    }

    private PropertyTree child(Step step, Place place) {
        indexed |= step.index();
        return children.computeIfAbsent(step.key(), name -> new PropertyTree(name, place, mistakes));
    }

    private void set(Node value) {
        if (written instanceof Scalar first && StringUtils.hasLength(first.text())) {
            String problem = "'" + key + "' is set twice: also at " + first.place() + ".";
            mistakes.accept(value.place().mistake(problem, "Remove one of the two."));
            return;
        }
        written = value;
        if (value instanceof Mapping mapping) {
            for (Entry entry : mapping.entries()) {
                child(new Step(PropertyNames.withoutBrackets(entry.key()), false), entry.place())
                        .set(entry.value());
            }
        } else if (value instanceof Sequence sequence) {
            int index = 0;
            for (Node item : sequence.items()) {
                child(new Step(Integer.toString(index++), true), item.place()).set(item);
            }
        }
    }

    private boolean isList() {
        if (!children.keySet().stream().allMatch(PropertyNames::isIndex)) {
            return false;
        }
        if (indexed || written instanceof Sequence) {
            return true;
        }
        // Boot reads fields.0 as fields[0], but values.0=No is the option 0 with its label.
        boolean options = key.equalsIgnoreCase("values") || key.equalsIgnoreCase("v");
        return !(written instanceof Mapping) && !options && children.containsKey("0");
    }

    private List<Node> items() {
        List<Node> items = new ArrayList<>();
        for (int index = 0; index < children.size(); index++) {
            PropertyTree item = children.get(Integer.toString(index));
            if (item == null) {
                mistakes.accept(keyPlace.mistake(
                        "The list '" + key + "' has no item [" + index + "].",
                        "Give every item, numbered from 0: a list replaces the one in other sources as a whole."));
                break;
            }
            items.add(item.build());
        }
        return List.copyOf(items);
    }
}
