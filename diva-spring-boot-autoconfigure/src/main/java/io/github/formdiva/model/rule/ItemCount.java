package io.github.formdiva.model.rule;

import io.github.formdiva.definition.Key;
import io.github.formdiva.value.InputError;
import org.jspecify.annotations.Nullable;

/** How many values, files or rows a field takes: {@code min} and {@code max} where they count. */
public record ItemCount(int min, int max) {

    /** The most rows or entries, where {@code max} does not say otherwise. */
    public static final int MAX = 1_000;

    public static ItemCount parse(RuleParser parser, boolean readsMax, int defaultMax) {
        int min = parser.count(Key.MIN, 0);
        int max = readsMax ? parser.count(Key.MAX, defaultMax) : defaultMax;
        if (min > max) {
            parser.reject(Key.MIN, "Write a value that is not above 'max'.");
        }
        return new ItemCount(min, max);
    }

    public @Nullable InputError check(int count, boolean isRequired) {
        int least = Math.max(min, isRequired ? 1 : 0);
        if (count < least) {
            return InputError.of("min.items", least);
        }
        return count > max ? InputError.of("max.items", max) : null;
    }

    /** As many as {@code max} allows or, without one, the fewest. */
    public long expected() {
        return max != MAX && max != Integer.MAX_VALUE ? max : Math.max(1, min);
    }
}
