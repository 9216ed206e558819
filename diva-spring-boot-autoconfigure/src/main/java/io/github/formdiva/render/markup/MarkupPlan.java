package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.widget.ThemedPlan;

/** What the markup around a control needs beyond a widget's plan. */
public interface MarkupPlan extends ThemedPlan {

    FormField field();

    PageSettings settings();

    @Override
    default Theme theme() {
        return settings().form().theme();
    }

    /** Whether this template is the one for fields with the flag. */
    boolean has(FieldState.Flag flag);

    /** The wire name of a field beside this one, or outside its rows. */
    String nameOf(FormField other);

    /** Whether a {@code show_when} can hide the field: its own, or one of the layout or rows around it. */
    boolean isConditional();

    void formSlot(FormSlot slot);

    /** A slot that sees the state of the whole form or row. */
    interface FormSlot {

        void write(FormState form, Widget.Output out);
    }
}
