package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.Sizes;
import io.github.formdiva.widget.Url;
import java.util.List;

/** An image. HTML::FormWidgets calls its two keys {@code text} and {@code fhelp}. */
final class ImageWidget extends ContentWidget {

    ImageWidget() {
        super(List.of("image"), List.of("src", "alt", "text", "fhelp"), Trait.CONTENT, Trait.ASSETS, Trait.SIZED);
    }

    @Override
    public void compile(Field field, Plan plan) {
        String key = field.get("text") != null && field.get("src") == null ? "text" : "src";
        UrlPattern pattern = UrlPattern.declared(field, key, plan.translated(key));
        Definitions.requireSource(field, pattern != null, "src");
        Link.Source source = new Link.Source("src", pattern, "alt", alternative(field, plan));
        Element element = Sizes.withAttributes(plan.control("img").addClass("diva-image"), field);
        Tag image = new Tag(plan.html(), element.attr("src", null).attr("alt", null));
        Tag missing = Tag.standIn(field, plan);
        addContent(plan, source.declared(), source::read, (link, contextPath) -> {
            Url url = link.url();
            if (url == null) {
                return missing.text("");
            }
            return image.with("src", url.under(contextPath))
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
