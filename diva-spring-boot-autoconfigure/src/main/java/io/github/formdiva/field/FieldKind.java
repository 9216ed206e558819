package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import java.util.EnumSet;
import java.util.Set;

/** A widget, and what it amounts to for one field. */
record FieldKind(Widget widget, Set<Widget.Trait> traits, String inputType, boolean isHidden, boolean isMultiple) {

    /** The type under which a checkbox with options is registered. */
    static final String CHECKBOX_GROUP = "checkboxes";

    static FieldKind of(Widget widget, Keys keys, boolean listedHidden, boolean typeIsFromModel) {
        Set<Widget.Trait> traits = EnumSet.noneOf(Widget.Trait.class);
        traits.addAll(widget.traits());
        String inputType = widget.inputType();
        boolean hidden = listedHidden || inputType.equals("hidden");
        if (hidden && typeIsFromModel && (inputType.equals("time") || inputType.equals("datetime-local"))) {
            // No control stands between, so a timestamp can keep its zone and all its digits.
            inputType = "text";
        }
        if (inputType.equals("hidden") && (keys.has(Key.VALUES) || keys.has(Key.CHOICES))) {
            traits.add(Widget.Trait.OPTIONS);
        }
        boolean mayBeSeveral =
                (traits.contains(Widget.Trait.OPTIONS) && !widget.type().equals("radio")) || inputType.equals("file");
        boolean multiple = traits.contains(Widget.Trait.MULTIPLE) || (mayBeSeveral && keys.flag(Key.MULTIPLE, false));
        return new FieldKind(widget, traits, inputType, hidden, multiple);
    }

    boolean isSecret() {
        return inputType.equals("password") || inputType.equals("file");
    }

    boolean hasValue() {
        return !traits.contains(Widget.Trait.LAYOUT) && !traits.contains(Widget.Trait.CONTENT);
    }

    /** Whether {@code min} and {@code max} count entries. */
    boolean isCounted() {
        return isMultiple || traits.contains(Widget.Trait.ROWS);
    }
}
