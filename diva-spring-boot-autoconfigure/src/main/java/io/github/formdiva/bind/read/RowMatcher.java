package io.github.formdiva.bind.read;

import io.github.formdiva.state.RowKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/** Finds the stored row that a posted key means. Each row is given out once. */
final class RowMatcher {

    private final Set<String> free;
    private final Map<String, String> byPosition = new HashMap<>();
    private final Map<String, List<RowKey>> byShown = new HashMap<>();
    private final Set<String> postedUnshown = new HashSet<>();

    RowMatcher(Collection<String> stored, Collection<String> posted) {
        this.free = new HashSet<>(stored);
        Set<String> exact = new HashSet<>();
        for (String key : posted) {
            RowKey.parse(key).forEach(parts -> {
                exact.add(parts.toString());
                postedUnshown.add(parts.unshown());
            });
        }
        for (String key : stored) {
            for (RowKey parts : RowKey.parse(key)) {
                byPosition.put(parts.position(), key);
                // A row that is still in its place is kept for the key that names it.
                if (!exact.contains(key)) {
                    byShown.computeIfAbsent(parts.shown(), any -> new ArrayList<>())
                            .add(parts);
                }
            }
        }
    }

    /** The stored row's key, or null when no such row is left. */
    @Nullable
    String take(String key) {
        String named = named(key);
        if (free.remove(named)) {
            return named;
        }
        for (RowKey parts : RowKey.parse(key)) {
            String found = free.remove(parts.toString())
                    ? parts.toString()
                    : take(parts, other -> other.unshown().equals(parts.unshown()));
            // Unshown values that no posted row has were changed by somebody else, or hashed by another process.
            found = found != null ? found : take(parts, other -> !postedUnshown.contains(other.unshown()));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A row that no key has named, and that has these values already: the post has been saved before. */
    @Nullable
    String takeAlike(String key, String shown) {
        RowKey parts = CollectionUtils.firstElement(RowKey.parse(key));
        return parts == null ? null : take(new RowKey(parts.position(), shown, parts.unshown()).toString());
    }

    private @Nullable String take(RowKey wanted, Predicate<RowKey> fits) {
        List<RowKey> alike = byShown.getOrDefault(wanted.shown(), new ArrayList<>());
        alike.removeIf(other -> !free.contains(other.toString()));
        String found = alike.stream()
                .filter(fits)
                .max(Comparator.comparing(other -> other.position().equals(wanted.position())))
                .map(RowKey::toString)
                .orElse(null);
        free.remove(found);
        return found;
    }

    /** The stored key at a bare position; any other key as it is. */
    String named(String key) {
        return byPosition.getOrDefault(key, key);
    }
}
