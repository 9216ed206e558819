package io.github.formdiva.theme;

import io.github.formdiva.Theme;
import jakarta.servlet.http.Part;
import org.jspecify.annotations.Nullable;

/** Bootstrap's classes on Diva's own structure. */
final class BootstrapTheme implements Theme {

    @Override
    public String name() {
        return "bootstrap5";
    }

    @Override
    public @Nullable String classes(Part part) {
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

    @Override
    public @Nullable String controlClasses(String type) {
        return switch (type) {
            case "forward" -> "btn btn-primary";
            case "affixed" -> "input-group";
            case "affix" -> "input-group-text";
            default -> null;
        };
    }
}
