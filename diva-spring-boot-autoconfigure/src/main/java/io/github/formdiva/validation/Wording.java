package io.github.formdiva.validation;

import io.github.formdiva.value.WireText;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Diva's message for a failed built-in constraint: the end of its key, and its arguments after the label. */
record Wording(String code, List<Object> args) {

    /** Null when we have no words for it. */
    static @Nullable Wording of(Constraint constraint, @Nullable Object value) {
        return switch (constraint.name()) {
            case "NotNull", "NotBlank", "NotEmpty" -> words("required");
            case "Null" -> words("blank");
            case "AssertTrue" -> words("required.checkbox");
            case "AssertFalse" -> words("unticked");
            case "Email" -> words("email");
            case "URL" -> words("url");
            case "Pattern" -> words("pattern");
            case "Past" -> words("past");
            case "PastOrPresent" -> words("past.present");
            case "Future" -> words("future");
            case "FutureOrPresent" -> words("future.present");
            case "Digits" -> words("digits", constraint.text("integer"), constraint.text("fraction"));
            case "Size", "Length" -> size(constraint, value);
            case "Range" -> range(constraint, value);
            default -> bound(constraint.bound());
        };
    }

    private static @Nullable Wording bound(Constraint.@Nullable Bound bound) {
        if (bound == null) {
            return null;
        }
        return words(
                (bound.lower() ? "min" : "max") + (bound.inclusive() ? "" : ".exclusive"),
                bound.value().toPlainString());
    }

    private static Wording range(Constraint constraint, @Nullable Object value) {
        Number number = value instanceof Number given ? given : WireText.number(String.valueOf(value));
        if (number == null) {
            return words("number");
        }
        String side = number.doubleValue() > constraint.number("min").doubleValue() ? "max" : "min";
        return words(side, constraint.text(side));
    }

    private static @Nullable Wording size(Constraint constraint, @Nullable Object value) {
        int size = sizeOf(value);
        if (size < 0) {
            return null;
        }
        String side = size < constraint.number("min").intValue() ? "min" : "max";
        if (value instanceof byte[]) {
            return side.equals("max") ? words("size", constraint.text(side) + " B") : null;
        }
        boolean text = value instanceof CharSequence || value instanceof char[];
        return words(side + (text ? "length" : ".items"), constraint.text(side));
    }

    /** Negative for a type that only the application's own validator can measure. */
    private static int sizeOf(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return text.length();
        } else if (value instanceof Collection<?> items) {
            return items.size();
        } else if (value instanceof Map<?, ?> entries) {
            return entries.size();
        }
        return value != null && value.getClass().isArray() ? Array.getLength(value) : -1;
    }

    private static Wording words(String code, Object... args) {
        return new Wording(code, List.of(args));
    }
}
