package io.github.formdiva.theme;

import io.github.formdiva.ExtendedTheme;
import io.github.formdiva.Widget.Trait;
import io.github.formdiva.html.Element;
import jakarta.servlet.http.Part;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bootstrap with each label beside its control. */
final class HorizontalTheme extends ExtendedTheme {

    HorizontalTheme() {
        super("bootstrap5-horizontal", "bootstrap5");
    }

    @Override
    public List<String> stylesheets() {
        return List.of("/diva/themes/bootstrap5-horizontal.css");
    }

    @Override
    public @Nullable String classes(Part part) {
        return switch (part) {
            // A bar at the side would push the columns out of line.
            case INVALID_FIELD -> null;
            case FIELD -> "mb-3 diva-horizontal";
            case COMMENT -> "form-text";
            case ERRORS -> "invalid-feedback d-block";
            default -> super.classes(part);
        };
    }

    @Override
    public String field(FieldParts field) {
        Set<Trait> traits = field.traits();
        boolean untitled = field.title().isEmpty();
        Element label = field.label().markup(field.title() + field.requiredMark());
        // Below many rows, nobody would see what is said about them.
        String content = traits.contains(Trait.ROWS)
                ? field.comment() + field.errors() + field.control()
                : field.control() + field.errors() + field.comment();
        if (field.isNarrow()
                || traits.contains(Trait.LAYOUT)
                || traits.contains(Trait.ROWS)
                || (untitled && traits.contains(Trait.CONTENT))) {
            return field.isDisplay() ? field.standard() : (untitled ? "" : label) + field.tip() + content;
        }
        field.container().addClass("row");
        Element cell = field.cell().addClass("col-sm-9").markup(content);
        if (untitled) {
            return cell.addClass("offset-sm-3").markup(field.tip()).toString();
        } else if (field.isDisplay() || traits.contains(Trait.GROUP) || traits.contains(Trait.CONTENT)) {
            // The label's padding is there to line it up with the text in a box.
            boolean startsWithBox = !field.isDisplay() && traits.contains(Trait.SUBMITS);
            label.addClass("col-sm-3 col-form-label").addClass(startsWithBox ? null : "py-0");
            return label + cell.markup(field.tip()).toString();
        } else if (field.tip().isEmpty()) {
            return label.addClass("col-sm-3 col-form-label") + cell.toString();
        }
        return "<div class=\"col-sm-3\">" + label.addClass("col-form-label") + field.tip() + "</div>" + cell;
    }

    @Override
    public String choice(ChoiceParts choice) {
        return choice.control() + choice.label().markup(choice.title());
    }
}
