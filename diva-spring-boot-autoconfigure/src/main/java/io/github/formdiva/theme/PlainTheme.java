package io.github.formdiva.theme;

import io.github.formdiva.Theme;
import org.jspecify.annotations.Nullable;

/** Hooks for the application's stylesheet, but none on a label or control. */
final class PlainTheme implements Theme {

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public @Nullable String classes(Part part) {
        return switch (part) {
            case FIELD -> "diva-field";
            case INVALID_FIELD -> "diva-invalid";
            case REQUIRED -> "diva-required";
            case COMMENT -> "diva-comment";
            case ERRORS -> "diva-errors";
            case ERROR_PREFIX -> "diva-error-prefix";
            case CHECK_ROW -> "diva-check";
            case SUMMARY -> "diva-summary";
            default -> null;
        };
    }
}
