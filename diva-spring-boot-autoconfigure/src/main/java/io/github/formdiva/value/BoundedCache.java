package io.github.formdiva.value;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cache whose keys a client may choose. When it is full it starts again, which costs less than tracking use. */
public final class BoundedCache<K, V> {

    private final Map<K, V> entries = new ConcurrentHashMap<>();
    private final int capacity;

    public BoundedCache(int capacity) {
        this.capacity = capacity;
    }

    public @Nullable V get(K key) {
        return entries.get(key);
    }

    /** Two threads may both compute a value; in return the function may use this cache itself. */
    public V get(K key, Function<K, V> compute) {
        V known = entries.get(key);
        return known != null ? known : put(key, compute.apply(key));
    }

    public V put(K key, V value) {
        if (entries.size() >= capacity && !entries.containsKey(key)) {
            entries.clear();
        }
        entries.put(key, value);
        return value;
    }
}
