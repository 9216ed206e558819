package io.github.formdiva.yaml;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Sequence;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Collects one YAML map. Its own keys win over merged ones, and an earlier merge wins over a later one. */
final class MappingBuilder {

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Place> ownKeys = new HashMap<>();
    private final Consumer<Mistake> mistakes;

    MappingBuilder(Consumer<Mistake> mistakes) {
        this.mistakes = mistakes;
    }

    void put(Entry entry) {
        Place first = ownKeys.putIfAbsent(entry.key(), entry.place());
        if (first == null) {
            entries.put(entry.key(), entry);
        } else {
            mistakes.accept(FileMistakes.at(
                    entry.place(),
                    "Duplicate key '" + entry.key() + "': it is already on line " + first.line() + ".",
                    "Remove or rename one of the two. A new list item starts with a dash."));
        }
    }

    void merge(Node value, Place place) {
        for (Node merged : value instanceof Sequence several ? several.items() : List.of(value)) {
            if (merged instanceof Mapping mapping) {
                mapping.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry));
            } else {
                mistakes.accept(FileMistakes.at(
                        place, "Only maps can be merged with '<<'.", "Write '<<: *name', where &name marks a map."));
            }
        }
    }

    Mapping build(Place place) {
        return new Mapping(List.copyOf(entries.values()), place);
    }
}
