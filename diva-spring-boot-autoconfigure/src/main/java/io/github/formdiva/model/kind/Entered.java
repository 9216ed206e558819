package io.github.formdiva.model.kind;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a field's rules judge: the user's entry, or the stored value where the post leaves it alone.
 *
 * @param texts trimmed and not blank; empty for a kind that has no rules for texts
 * @param count how many values, files or rows there are
 * @param isStored whether the texts are the stored value's
 * @param initial the texts that the page showed at first
 * @param now the request's local time, for a kind whose bounds move with it
 * @param locale in which an error spells an amount
 */
public record Entered(
        List<String> texts,
        int count,
        boolean isStored,
        List<String> initial,
        @Nullable LocalDateTime now,
        Locale locale) {

    public static Entered count(int count) {
        return new Entered(List.of(), count, false, List.of(), null, Locale.ROOT);
    }
}
