package io.github.formdiva.value.bean;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a class says about one property. The model adapters fill it in: constraints first, then persistence. */
public final class PropertyMetadata {

    /** Field keys that follow from the model, such as {@code required}, {@code maxlength} or {@code type}. */
    private final Map<String, String> keys = new LinkedHashMap<>();

    private final List<Pattern> patterns = new ArrayList<>(0);
    private @Nullable Function<Locale, String> patternMessage;
    private boolean notNull;
    private boolean unordered;
    private Identity identity = Identity.NONE;
    private boolean orderedInJoinTable;
    private boolean lengthIsAssumed;
    private @Nullable Inverse inverse;

    /** The side of an association that has {@code mappedBy}, and what it cascades to the side that is stored. */
    public record Inverse(String mappedBy, boolean merges, boolean removesOrphans) {}

    /** A property's part in identifying a stored row. */
    public enum Identity {
        NONE,
        ASSIGNED_ID,
        GENERATED_ID,
        /** Spring Data's, which has no annotation to say whether it is generated. */
        UNMARKED_ID,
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

    /** The application's message for the constraint that gave the key {@code pattern}, or null. */
    public @Nullable String patternMessage(Locale locale) {
        return patternMessage == null ? null : patternMessage.apply(locale);
    }

    public void patternMessage(Function<Locale, String> message) {
        patternMessage = message;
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

    public @Nullable Inverse inverse() {
        return inverse;
    }

    public void inverse(Inverse side) {
        inverse = side;
    }

    /** Sets JPA's default length, which holds only while the real column is unknown. */
    public void assumeLength(int length) {
        keys.put("maxlength", Integer.toString(length));
        lengthIsAssumed = true;
    }

    void addColumn(ColumnSize column, Class<?> itemType) {
        if (lengthIsAssumed) {
            keys.remove("maxlength");
        }
        column.describe(itemType, this);
    }

    /** Whether Hibernate stores a new order by rewriting a join table, whose unique key refuses that. */
    public boolean isOrderedInJoinTable() {
        return orderedInJoinTable;
    }

    public void markOrderedInJoinTable() {
        orderedInJoinTable = true;
    }

    /** Whether the database forgets the order of this collection. */
    public boolean isUnordered() {
        return unordered;
    }

    public void markUnordered() {
        unordered = true;
    }
}
