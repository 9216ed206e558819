package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.FormField;

/**
 * What a form asks of its page.
 *
 * @param guard whether it has buttons that Enter in a text field must not press
 */
record Needs(boolean multipart, boolean assets, boolean guard) {

    static Needs of(Form form) {
        boolean multipart = false;
        boolean assets = false;
        boolean guard = false;
        for (FormField field : form.fields().deep().toList()) {
            multipart |= field.inputType().equals("file");
            assets |= Reactions.reacts(field)
                    || field.widget().usesAssets(field)
                    || field.keys().has(Key.TIP)
                    || isSizedByClass(field);
            guard |= Reactions.hasButtons(field);
        }
        return new Needs(multipart, assets, guard);
    }

    private static boolean isSizedByClass(FormField field) {
        return SizedBox.isNeeded(field)
                || (field.keys().has(Key.WIDTH)
                        && (field.hasOptions()
                                || field.is(Widget.Trait.BUTTON)
                                || !Control.countsCharacters(field.inputType())));
    }
}
