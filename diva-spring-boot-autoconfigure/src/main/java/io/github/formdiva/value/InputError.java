package io.github.formdiva.value;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An error that Diva found, before its message is looked up.
 *
 * @param code the end of a {@code diva.error.} key, or a constraint's name
 * @param args the message's arguments, which follow the field's label
 * @param message the application's own message, which replaces ours
 * @param sources the constraints that found it too
 */
public record InputError(
        String code, List<Object> args, @Nullable String message, List<FailedConstraint> sources) {

    public static final InputError INVALID = of("invalid");
    public static final InputError INVALID_FORM = of("form.invalid");

    public static InputError of(String code, Object... args) {
        return new InputError(code, List.of(args), null, List.of());
    }

    public InputError withSource(@Nullable FailedConstraint source) {
        List<FailedConstraint> all = source == null
                ? sources
                : sources.isEmpty()
                        ? List.of(source)
                        : Stream.concat(sources.stream(), Stream.of(source)).toList();
        return new InputError(code, args, message, all);
    }

    /** Two errors are equal when they say the same, whoever found them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputError that
                && code.equals(that.code)
                && args.equals(that.args)
                && Objects.equals(message, that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, args, message);
    }

    /** The rule that was broken: {@code min} for {@code min.date}. */
    public String rule() {
        int dot = code.indexOf('.');
        return dot < 0 ? code : code.substring(0, dot);
    }

    /** The code that applications know, where a longer one only chooses the words: {@code must.gt} for {@code must.gt.field}. */
    public static String publicCode(String code) {
        int dot = code.startsWith("must.")
                ? code.indexOf('.', "must.".length())
                : code.startsWith("required.") || code.startsWith("unique.") ? code.indexOf('.') : -1;
        return dot < 0 ? code : code.substring(0, dot);
    }

    /** Whether it is shown above the form, and not at a field. */
    public boolean isGlobal() {
        return rule().equals("form");
    }
}
