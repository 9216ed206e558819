package io.github.formdiva.value;

import java.util.function.Function;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.function.SingletonSupplier;

/** Spring's LRU cache, created at its first use. An empty one takes kilobytes, and each form has several. */
public final class LazyLruCache<K, V> {

    private final SingletonSupplier<ConcurrentLruCache<K, V>> cache;

    public LazyLruCache(int capacity, Function<K, V> generator) {
        this.cache = SingletonSupplier.of(() -> new ConcurrentLruCache<>(capacity, generator));
    }

    public V get(K key) {
        return cache.obtain().get(key);
    }

    public void remove(K key) {
        cache.obtain().remove(key);
    }
}
