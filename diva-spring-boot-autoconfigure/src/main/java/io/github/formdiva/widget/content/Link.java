package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import io.github.formdiva.widget.Url;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an anchor, an image or a similar widget shows.
 *
 * @param url null when there is none, or when the data's did not pass the filter
 */
public record Link(@Nullable Url url, String text) {

    /** The two keys that give a link in the definition, and in a map, bean or record of the data. */
    record Source(String urlKey, @Nullable UrlPattern pattern, String textKey, String text) {

        /** The keys {@code href} and {@code text}. */
        static Source of(Widget.Field field, Widget.Plan plan) {
            UrlPattern pattern = UrlPattern.declared(field, "href", plan.translated("href"));
            return new Source("href", pattern, "text", Objects.requireNonNullElse(plan.translated("text"), ""));
        }

        Link declared() {
            return new Link(pattern == null ? null : pattern.constant(), text);
        }

        /** A plain value fills the placeholders of the definition's URL, or else is the URL. */
        Link read(Object value, Widget.State state) {
            boolean plain = ContentShapes.isPlain(value);
            String ownText = plain ? "" : state.format(state.readIfPresent(value, textKey));
            String shown = ownText.isEmpty() ? text : ownText;
            boolean needsText = shown.isEmpty() && textKey.equals("text");
            if (pattern != null && pattern.hasPlaceholders()) {
                return new Link(pattern.fill(value, state), needsText && plain ? state.format(value) : shown);
            }
            Object url =
                    plain ? value : pattern == null ? state.read(value, urlKey) : state.readIfPresent(value, urlKey);
            if (url == null) {
                return new Link(declared().url(), shown);
            }
            return new Link(Url.of(url.toString()), needsText ? url.toString() : shown);
        }
    }

    /** The text, or the URL in its place, since a link needs a name. */
    String textOrUrl() {
        return text.isBlank() && url != null ? url.under("") : text;
    }
}
