package io.github.formdiva.model;

import io.github.formdiva.value.Syntax;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One comparison of a field, with the definition's texts or with another field.
 *
 * @param syntax in which both sides are measured; {@code TEXT} where they are compared as they are written
 * @param texts the empty one stands for no value
 * @param isRelative whether one of the texts counts from {@code today} or {@code now}
 */
public record Condition(
        FormField field,
        Operator operator,
        Syntax syntax,
        List<String> texts,
        boolean isRelative,
        @Nullable FormField other) {

    /** The fields whose values decide it. */
    public Stream<FormField> fields() {
        return other == null ? Stream.of(field) : Stream.of(field, other);
    }

    /** Whether it only asks for one of some fixed texts, as the field's control spells them. */
    public boolean isPlain() {
        return operator == Operator.EQ
                && other == null
                && !isRelative
                && syntax == field.kind().syntax().or(Syntax.TEXT)
                && field.kind().amounts() == null;
    }
}
