package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.Theme.Part;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The themes that Diva ships. */
public final class Themes {

    public static final List<Theme> BUILT_IN =
            List.of(new Named("plain", Themes::plain), new Named("bootstrap5", Themes::bootstrap5));

    private Themes() {}

    private record Named(String name, Function<Part, String> table) implements Theme {
        @Override
        public @Nullable String classes(Part part) {
            String classes = table.apply(part);
            return classes.isEmpty() ? null : classes;
        }
    }

    /** Hooks for the application's stylesheet, but none on a label or control. */
    private static String plain(Part part) {
        return switch (part) {
            case FIELD -> "diva-field";
            case INVALID_FIELD -> "diva-invalid";
            case REQUIRED -> "diva-required";
            case COMMENT -> "diva-comment";
            case ERRORS -> "diva-errors";
            case ERROR_PREFIX -> "diva-error-prefix";
            case CHECK_ROW -> "diva-check";
            case SUMMARY -> "diva-summary";
            default -> "";
        };
    }

    private static String bootstrap5(Part part) {
        return switch (part) {
            case FIELD -> "mb-3";
            case INVALID_FIELD -> "border-start border-4 border-danger ps-3";
            case LABEL -> "form-label";
            case LEGEND -> "form-label fs-6";
            case REQUIRED -> "text-danger-emphasis ms-1";
            case COMMENT -> "form-text mt-0 mb-2";
            case ERRORS -> "invalid-feedback d-block fw-semibold mt-0 mb-2";
            case ERROR_PREFIX -> "visually-hidden";
            case INPUT -> "form-control";
            case SELECT -> "form-select";
            case RANGE -> "form-range";
            case COLOR -> "form-control form-control-color";
            case CHECK -> "form-check-input";
            case CHECK_ROW -> "form-check";
            case CHECK_LABEL -> "form-check-label";
            case INVALID_CONTROL -> "is-invalid";
            case SIZED_CONTROL -> "w-auto mw-100";
            case SECOND_CONTROL -> "mt-3";
            case BUTTON -> "btn btn-outline-secondary";
            case TABLE -> "table";
            case VALUE -> "text-break";
            case SUMMARY -> "alert alert-danger";
            case SUMMARY_TITLE -> "alert-heading h5";
            case SUMMARY_LINK -> "alert-link";
        };
    }
}
