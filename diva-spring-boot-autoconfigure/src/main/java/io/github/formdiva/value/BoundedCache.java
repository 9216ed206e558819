package io.github.formdiva.value;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A cache that starts afresh when it is full. It is for cheap values that a request asks for many times: an LRU cache
 * records each read, which costs more than the lookup.
 */
public final class BoundedCache<K, V> {

    private final Map<K, V> values = new ConcurrentHashMap<>();
    private final int capacity;
    private final Function<K, V> generator;

    public BoundedCache(int capacity, Function<K, V> generator) {
        this.capacity = capacity;
        this.generator = generator;
    }

    public V get(K key) {
        V known = values.get(key);
        return known != null ? known : add(key);
    }

    /** Without a lock, since the generator may ask this cache too. */
    private V add(K key) {
        V value = generator.apply(key);
        if (values.size() >= capacity) {
            values.clear();
        }
        values.put(key, value);
        return value;
    }
}
