package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.Url;
import java.util.Set;

/** An image. HTML::FormWidgets calls its two keys {@code text} and {@code fhelp}. */
final class ImageWidget extends ContentWidget {

    ImageWidget() {
        super("image", "src", "alt", "text", "fhelp");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.CONTENT, Trait.ASSETS, Trait.SIZED);
    }

    @Override
    public void compile(Field field, Plan plan) {
        String key = field.get("text") != null && field.get("src") == null ? "text" : "src";
        UrlPattern pattern = UrlPattern.declared(field, key, plan.translated(key));
        Definitions.requireSource(field, pattern != null, "src");
        Link.Source source = new Link.Source("src", pattern, "alt", alternative(field, plan));
        Element element = plan.control("img")
                .addClass("diva-image")
                .attr("width", field.text("width"))
                .attr("height", field.text("height"));
        Tag image = new Tag(plan.html(), element, "src", "alt");
        Tag missing = Tag.standIn(field, plan);
        addContent(plan, source.declared(), source::read, (link, contextPath) -> {
            Url url = link.url();
            return url == null
                    ? missing.text("")
                    : image.with("src", url.under(contextPath))
                            .with("alt", link.text())
                            .markup("");
        });
    }

    private static String alternative(Field field, Plan plan) {
        String alt = plan.translated(field.get("fhelp") != null && field.get("alt") == null ? "fhelp" : "alt");
        if (alt == null && plan.label().isBlank()) {
            throw field.mistake(
                    "alt", "The image has no description.", "Add 'alt'; write alt: \"\" for mere decoration.");
        }
        return alt != null ? alt : plan.label();
    }
}
