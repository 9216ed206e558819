package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.Form;
import io.github.formdiva.options.DeclaredOptions;
import org.jspecify.annotations.Nullable;

/** What all the fields of one compiled page share. */
public record PageSettings(Form form, FormTexts texts, DeclaredOptions options, Html html, boolean isDisplay) {

    public @Nullable String classes(Theme.Part part) {
        return form.theme().classes(part);
    }

    /** A new element with the theme's classes for a part. */
    public Element element(String name, Theme.Part part) {
        return html.element(name).addClass(classes(part));
    }
}
