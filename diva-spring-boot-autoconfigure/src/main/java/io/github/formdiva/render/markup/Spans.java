package io.github.formdiva.render.markup;

import io.github.formdiva.definition.Key;
import io.github.formdiva.model.FormField;
import org.jspecify.annotations.Nullable;

/** How many of its layout's columns a field takes. */
final class Spans {

    private Spans() {}

    /** An application's layout may mean anything by {@code columns}. */
    static int columns(FormField layout) {
        return layout.get("columns") instanceof String text && text.matches("[1-6]") ? Integer.parseInt(text) : 1;
    }

    /** The class for the field's container. A derived form may have moved the field to a layout with fewer columns. */
    static @Nullable String className(FormField field) {
        if (!field.keys().has(Key.SPAN)) {
            return null;
        }
        FormField layout = field.parent();
        int span = field.count(Key.SPAN.word(), 1);
        return "diva-span-" + (layout == null ? span : Math.min(span, columns(layout)));
    }
}
