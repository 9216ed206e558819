package io.github.formdiva.theme;

import io.github.formdiva.ExtendedTheme;
import jakarta.servlet.http.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** daisyUI's components in the diva theme's fields. {@code META-INF/diva/tailwind.css} lists their classes. */
final class DaisyUiTheme extends ExtendedTheme {

    DaisyUiTheme() {
        super("daisyui", "diva");
    }

    @Override
    public List<String> stylesheets() {
        return List.of(DivaTheme.FIELD_STYLES, "/diva/themes/daisyui.css");
    }

    @Override
    public @Nullable String classes(Part part) {
        return switch (part) {
            case INPUT, COLOR -> "input dv-wide";
            case SELECT -> "select dv-wide";
            case RANGE -> "range range-primary range-sm dv-wide";
            case CHECK -> "checkbox checkbox-primary checkbox-sm";
            case BUTTON -> "btn";
            case TABLE -> "table";
            case SUMMARY -> "alert alert-error alert-soft dv-summary";
            default -> super.classes(part);
        };
    }

    @Override
    public @Nullable String controlClasses(String type) {
        return switch (type) {
            case "forward" -> "btn btn-primary";
            case "textarea" -> "textarea dv-wide";
            case "file" -> "file-input dv-wide";
            case "radio" -> "radio radio-primary radio-sm";
            default -> super.controlClasses(type);
        };
    }
}
