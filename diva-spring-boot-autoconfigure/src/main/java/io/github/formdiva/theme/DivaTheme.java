package io.github.formdiva.theme;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget.Trait;
import jakarta.servlet.http.Part;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Needs no framework. Its classes differ from the plain theme's, which applications have styled themselves. */
final class DivaTheme implements Theme {

    /** All but the controls. */
    static final String FIELD_STYLES = "/diva/themes/fields.css";

    @Override
    public String name() {
        return "diva";
    }

    @Override
    public List<String> stylesheets() {
        return List.of(FIELD_STYLES, "/diva/themes/diva.css");
    }

    @Override
    public @Nullable String classes(Part part) {
        return switch (part) {
            case FIELD -> "dv-field";
            case INVALID_FIELD -> "dv-invalid";
            case LABEL, LEGEND -> "dv-label";
            case REQUIRED -> "dv-required";
            case COMMENT -> "dv-comment";
            case ERRORS -> "dv-errors";
            case ERROR_PREFIX -> "dv-unseen";
            case INPUT, SELECT, COLOR -> "dv-input";
            case RANGE -> "dv-range";
            case CHECK -> "dv-check";
            case CHECK_ROW -> "dv-choice";
            case SIZED_CONTROL -> "dv-sized";
            case SECOND_CONTROL -> "dv-second";
            case BUTTON -> "dv-button";
            case TABLE -> "dv-table";
            case VALUE -> "dv-value";
            case SUMMARY -> "dv-summary";
            case CHECK_LABEL, INVALID_CONTROL, SUMMARY_TITLE, SUMMARY_LINK -> null;
        };
    }

    @Override
    public @Nullable String controlClasses(String type) {
        return type.equals("affixed") ? "dv-affixed" : null;
    }

    /** The comment and the errors follow a single control, so that controls side by side stay level. */
    @Override
    public String field(FieldParts field) {
        if (field.isDisplay()) {
            return field.standard();
        }
        String label = field.title().isEmpty()
                ? ""
                : field.label().markup(field.title() + field.requiredMark()).toString();
        boolean isList = field.traits().contains(Trait.GROUP) && !field.traits().contains(Trait.SEARCH);
        boolean asksTwice =
                field.definition().get("verify") != null || field.definition().get("subtype") != null;
        return isList || asksTwice
                ? label + field.tip() + field.comment() + field.errors() + field.control()
                : label + field.tip() + field.control() + field.errors() + field.comment();
    }

    @Override
    public String choice(ChoiceParts choice) {
        return choice.control() + choice.label().markup(choice.title());
    }
}
