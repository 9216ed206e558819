package io.github.formdiva.definition;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The fields of a form or a row.
 *
 * @param pool all fields by name, including those inside layout fields and those that a derived form left out
 */
public record DeclaredFields(Map<String, DeclaredField> pool, List<String> visible, List<String> hidden) {

    public DeclaredField get(String name) {
        return Objects.requireNonNull(pool.get(name), name);
    }

    /** For each field that was declared inside a layout field, that layout field. */
    public Map<String, DeclaredField> holders() {
        Map<String, DeclaredField> holders = new HashMap<>();
        pool.values().forEach(holder -> holder.children().forEach(child -> holders.put(child, holder)));
        return holders;
    }

    /** A copy with one more hidden field. */
    public DeclaredFields withHidden(String name) {
        return new DeclaredFields(
                pool, visible, Stream.concat(hidden.stream(), Stream.of(name)).toList());
    }

    /** A copy in which the named fields default to empty {@code values}, which makes a single checkbox a group. */
    public DeclaredFields withOptions(Set<String> names) {
        Map<String, DeclaredField> changed = new LinkedHashMap<>(pool);
        for (String name : names) {
            DeclaredField field = get(name);
            changed.put(name, field.overriddenBy(field.keys().withFallbacks(Map.of(Key.VALUES, ""), field.place())));
        }
        return new DeclaredFields(changed, visible, hidden);
    }
}
