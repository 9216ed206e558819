package io.github.formdiva.value;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a class says about one property. The model adapters fill it in: constraints first, then persistence. */
public final class Facts {

    /** Field keys that follow from the model, such as {@code required}, {@code maxlength} or {@code type}. */
    private final Map<String, String> keys = new LinkedHashMap<>();

    private final List<Pattern> patterns = new ArrayList<>(0);
    private boolean notNull;
    private boolean unordered;
    private Identity identity = Identity.NONE;
    private @Nullable String mappedBy;

    /** A property's part in identifying a stored row. */
    public enum Identity {
        NONE,
        ASSIGNED_ID,
        GENERATED_ID,
        VERSION
    }

    public Map<String, String> keys() {
        return Collections.unmodifiableMap(keys);
    }

    public void put(String key, String text) {
        keys.put(key, text);
    }

    /** Sets a numeric lower bound, unless a higher one is known. */
    public void atLeast(String key, BigDecimal bound) {
        keys.merge(key, bound.toPlainString(), (old, next) -> new BigDecimal(old).compareTo(bound) > 0 ? old : next);
    }

    /** Sets a numeric upper bound, unless a lower one is known. */
    public void atMost(String key, BigDecimal bound) {
        keys.merge(key, bound.toPlainString(), (old, next) -> new BigDecimal(old).compareTo(bound) < 0 ? old : next);
    }

    /** The expressions that the validator will run on the text, or on each element, for as long as they take. */
    public List<Pattern> patterns() {
        return Collections.unmodifiableList(patterns);
    }

    public void addPattern(Pattern pattern) {
        patterns.add(pattern);
    }

    /** Null is refused. That makes a field required, except a checkbox or a list, which can be false or empty. */
    public boolean isNotNull() {
        return notNull;
    }

    public void markNotNull() {
        notNull = true;
    }

    public Identity identity() {
        return identity;
    }

    public void identity(Identity role) {
        identity = role;
    }

    /** The property by which an element of this collection points back at its owner. */
    public @Nullable String mappedBy() {
        return mappedBy;
    }

    public void mappedBy(String property) {
        mappedBy = property;
    }

    /** Whether the database forgets the order of this collection. */
    public boolean isUnordered() {
        return unordered;
    }

    public void markUnordered() {
        unordered = true;
    }
}
