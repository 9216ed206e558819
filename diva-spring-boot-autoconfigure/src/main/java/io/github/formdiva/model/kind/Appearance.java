package io.github.formdiva.model.kind;

import io.github.formdiva.Widget;
import java.util.Set;

/** What a widget's traits ask of the markup around its control. Fields of one kind can differ in all of it. */
public record Appearance(FieldType type) {

    /** Whether it has several controls, which stand in a fieldset. */
    public boolean isGroup() {
        return type.has(Widget.Trait.GROUP);
    }

    /** For themes, which may arrange a field by them. */
    public Set<Widget.Trait> traits() {
        return Set.copyOf(type.traits());
    }

    public String groupRole() {
        return type.widget().type().equals("radio") ? "radiogroup" : "group";
    }

    /** Whether it has submit buttons, which Enter in a text field must not press. */
    public boolean hasSubmitButtons() {
        return type.has(Widget.Trait.SUBMITS);
    }

    /** Whether those buttons change the field, and do not save the form. */
    public boolean hasActionButtons() {
        return hasSubmitButtons() && !type.has(Widget.Trait.BUTTON);
    }

    /** Whether it has one control, beside which a prefix or suffix can stand. */
    public boolean takesAffixes() {
        return FieldType.hasProperty(type.widget())
                && !isGroup()
                && !type.control().isTickable();
    }

    public ControlType control() {
        return type.control();
    }

    public boolean needsMultipart() {
        return type.control() == ControlType.FILE;
    }

    /** Whether the widget applies {@code width} and {@code height} itself. */
    public boolean sizesItself() {
        return type.has(Widget.Trait.SIZED);
    }

    /** Whether its {@code width} is an attribute, and so needs no stylesheet. */
    public boolean hasWidthAttribute() {
        return type.control().countsCharacters() && !type.has(Widget.Trait.OPTIONS) && !type.has(Widget.Trait.BUTTON);
    }

    /** The code of a message that has a variant for each control, such as {@code again.file}. */
    public String messageCode(String start) {
        return start + "." + type.control().htmlName();
    }
}
