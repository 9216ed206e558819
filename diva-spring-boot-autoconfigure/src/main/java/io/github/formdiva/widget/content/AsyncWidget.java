package io.github.formdiva.widget.content;

import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.Objects;
import java.util.function.BiFunction;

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
        Tag container = new Tag(html, plan.control("div").addClass("diva-async").attr(ATTRIBUTE, null));
        // The answer goes into the page as markup, so data must not redirect a URL that the author has fixed.
        boolean isFixed = pattern != null && !pattern.hasPlaceholders();
        BiFunction<Object, State, Link> reader = isFixed ? (value, state) -> source.declared() : source::read;
        addContent(plan, source.declared(), reader, (link, contextPath) -> {
            Url url = link.url();
            if (url == null) {
                return container.text("");
            }
            String fallback = Url.link(html, url, link.textOrUrl(), contextPath);
            return container.with(ATTRIBUTE, url.under(contextPath)).markup(fallback);
        });
    }
}
