package io.github.formdiva.validation;

import io.github.formdiva.value.WireText;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Diva's message for a failed built-in constraint: its key's suffix, and the arguments that follow the label. */
record ConstraintMessage(String code, List<Object> args) {

    /** Null if Diva has no message for the constraint. */
    static @Nullable ConstraintMessage of(Constraint constraint, @Nullable Object value) {
        return switch (constraint.name()) {
            case "NotNull", "NotBlank", "NotEmpty" -> message("required");
            case "Null" -> message("blank");
            case "AssertTrue" -> message("required.checkbox");
            case "AssertFalse" -> message("unticked");
            case "Email" -> message("email");
            case "URL" -> message("url");
            case "Pattern" -> message("pattern");
            case "Past" -> message("past");
            case "PastOrPresent" -> message("past.present");
            case "Future" -> message("future");
            case "FutureOrPresent" -> message("future.present");
            case "Digits" -> message("digits", constraint.text("integer"), constraint.text("fraction"));
            case "Size", "Length" -> size(constraint, value);
            case "Range" -> range(constraint, value);
            default -> bound(constraint.bound());
        };
    }

    private static @Nullable ConstraintMessage bound(Constraint.@Nullable Bound bound) {
        if (bound == null) {
            return null;
        }
        String code = (bound.lower() ? "min" : "max") + (bound.inclusive() ? "" : ".exclusive");
        return message(code, bound.value().toPlainString());
    }

    private static ConstraintMessage range(Constraint constraint, @Nullable Object value) {
        Number number = value instanceof Number given ? given : WireText.number(String.valueOf(value));
        if (number == null) {
            return message("number");
        }
        String side = number.doubleValue() > constraint.number("min").doubleValue() ? "max" : "min";
        return message(side, constraint.text(side));
    }

    private static @Nullable ConstraintMessage size(Constraint constraint, @Nullable Object value) {
        int size = sizeOf(value);
        if (size < 0) {
            return null;
        }
        String side = size < constraint.number("min").intValue() ? "min" : "max";
        if (value instanceof byte[]) {
            return side.equals("max") ? message("size", constraint.text(side) + " B") : null;
        }
        boolean text = value instanceof CharSequence || value instanceof char[];
        return message(side + (text ? "length" : ".items"), constraint.text(side));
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

    private static ConstraintMessage message(String code, Object... args) {
        return new ConstraintMessage(code, List.of(args));
    }
}
