package io.github.formdiva.bind.write;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map by identity. An object's first identity hash costs more than a short search, so few entries get none. */
@SuppressWarnings({"ReferenceEquality", "unchecked"})
final class IdentityTable<V> {

    private static final int SEARCHED = 4;

    /** Keys and values in turn. */
    private @Nullable Object @Nullable [] first;

    private int size;
    private @Nullable Map<Object, V> rest;

    @Nullable
    V get(Object key) {
        for (int i = 0; first != null && i < size; i += 2) {
            if (first[i] == key) {
                return (V) first[i + 1];
            }
        }
        return rest == null ? null : rest.get(key);
    }

    void put(Object key, V value) {
        first = first != null ? first : new Object[2 * SEARCHED];
        int at = 0;
        while (at < size && first[at] != key) {
            at += 2;
        }
        if (at < first.length) {
            first[at] = key;
            first[at + 1] = value;
            size = Math.max(size, at + 2);
        } else {
            rest = rest != null ? rest : new IdentityHashMap<>();
            rest.put(key, value);
        }
    }
}
