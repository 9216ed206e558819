package io.github.formdiva.widget.content;

import io.github.formdiva.widget.Url;
import java.util.List;

/** A link. */
final class AnchorWidget extends ContentWidget {

    AnchorWidget() {
        super(List.of("anchor"), List.of("href", "text"), Trait.CONTENT);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Link.Source source = Link.Source.of(field, plan);
        Definitions.requireSource(field, source.pattern() != null, "href");
        Tag anchor = new Tag(plan.html(), plan.control("a").attr("href", null));
        Tag unlinked = Tag.standIn(field, plan);
        addContent(plan, source.declared(), source::read, (link, contextPath) -> {
            Url url = link.url();
            return url == null
                    ? unlinked.text(link.text())
                    : anchor.with("href", url.under(contextPath)).text(link.textOrUrl());
        });
    }
}
