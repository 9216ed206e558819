package io.github.formdiva.widget.content;

import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.Objects;

/** A container that Diva's script fills from a URL. Without the script it holds a link. */
final class AsyncWidget extends ContentWidget {

    private static final String ATTRIBUTE = "data-diva-async";

    AsyncWidget() {
        super("async", "href", "text");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        UrlPattern pattern = UrlPattern.declared(field, "href", plan.translated("href"));
        Definitions.requireSource(field, pattern != null, "href");
        String text = Objects.requireNonNullElse(plan.translated("text"), labelOr(plan, "async.open"));
        Link.Source source = new Link.Source("href", pattern, "text", text);
        Tag container = new Tag(html, plan.control("div").addClass("diva-async"), ATTRIBUTE);
        // The answer goes into the page as markup, so data must not redirect a URL that the author has fixed.
        boolean isFixed = pattern != null && !pattern.hasPlaceholders();
        addContent(
                plan,
                source.declared(),
                isFixed ? (value, state) -> source.declared() : source::read,
                (link, contextPath) -> {
                    Url url = link.url();
                    return url == null
                            ? container.text("")
                            : container
                                    .with(ATTRIBUTE, url.under(contextPath))
                                    .markup(Url.link(html, url, link.textOrUrl(), contextPath));
                });
    }
}
