package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.Texts;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import org.jspecify.annotations.Nullable;

/** What all the fields of one compiled page share. */
record Style(Form form, Texts texts, Html html, boolean isDisplay) {

    @Nullable
    String classes(Theme.Part part) {
        return form.theme().classes(part);
    }

    /** A new element with the theme's classes for a part. */
    Element element(String name, Theme.Part part) {
        return html.element(name).addClass(classes(part));
    }
}
