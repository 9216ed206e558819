package io.github.formdiva.yaml;

import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Node.Entry;
import io.github.formdiva.definition.Node.Mapping;
import io.github.formdiva.definition.Node.Scalar;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/** Lays one property source's forms over another's, as Boot does: maps key by key, all else as a whole. */
final class Overlay {

    /**
     * Lists are never merged, so the maps here are, by depth: the forms, a form, its {@code override}, a field. The
     * keys of any deeper map are data, such as option values, whose spelling matters.
     */
    private static final int DATA_DEPTH = 4;

    private Overlay() {}

    static Mapping of(Mapping lower, Mapping higher) {
        return merge(lower, higher, 0);
    }

    private static Mapping merge(Mapping lower, Mapping higher, int depth) {
        Set<String> higherKeys = higher.entries().stream().map(Entry::key).collect(Collectors.toSet());
        Map<String, Entry> merged = new LinkedHashMap<>();
        Map<String, Entry> spelledOtherwise = new HashMap<>();
        for (Entry entry : lower.entries()) {
            merged.put(entry.key(), entry);
            if (depth < DATA_DEPTH && !higherKeys.contains(entry.key())) {
                spelledOtherwise.putIfAbsent(PropertyNames.relaxed(entry.key()), entry);
            }
        }
        for (Entry entry : higher.entries()) {
            Entry below = merged.get(entry.key());
            if (below == null) {
                below = spelledOtherwise.remove(PropertyNames.relaxed(entry.key()));
            }
            Entry result = below == null ? entry : mergeEntry(below, entry, depth + 1);
            merged.put(result.key(), result);
        }
        return new Mapping(List.copyOf(merged.values()), lower.place());
    }

    private static Entry mergeEntry(Entry lower, Entry higher, int depth) {
        Node value = higher.value();
        if (lower.value() instanceof Mapping lowerMap) {
            if (value instanceof Mapping higherMap) {
                return new Entry(lower.key(), merge(lowerMap, higherMap, depth), lower.place());
            }
            if (value instanceof Scalar scalar && !StringUtils.hasLength(scalar.text())) {
                return lower;
            }
        }
        return new Entry(lower.key(), value, higher.place());
    }
}
