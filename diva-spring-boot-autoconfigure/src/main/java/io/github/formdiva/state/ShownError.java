package io.github.formdiva.state;

import io.github.formdiva.html.Html;
import org.jspecify.annotations.Nullable;

/** An error on one page, which shows it twice: in the summary and at its field. */
public final class ShownError {

    private final String text;
    private @Nullable String markup;

    public ShownError(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /**
     * The quotation marks around a label are not in Latin-1. Written as they are, they would be lost on a page in that
     * charset, and would make Java store the whole page in UTF-16.
     */
    public String markup(Html html) {
        if (markup == null) {
            markup = html.escapeText(text)
                    .replace("„", "&#8222;")
                    .replace("“", "&#8220;")
                    .replace("”", "&#8221;");
        }
        return markup;
    }
}
