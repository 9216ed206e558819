package io.github.formdiva.widget.content;

import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;

/** A horizontal rule, with an optional text or link beside it. */
final class RuleWidget extends ContentWidget {

    RuleWidget() {
        super("rule", "text", "href");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Html html = plan.html();
        String rule = plan.control("hr").toString();
        Link.Source source = Link.Source.of(field, plan);
        addContent(
                plan,
                source.declared(),
                (value, state) -> ContentShapes.isPlain(value)
                        ? new Link(source.declared().url(), state.format(value))
                        : source.read(value, state),
                (link, contextPath) -> link.textOrUrl().isBlank()
                        ? rule
                        : html.element("div")
                                .addClass("diva-rule")
                                .markup(rule)
                                .child(html.element("span")
                                        .markup(Url.link(html, link.url(), link.textOrUrl(), contextPath)))
                                .toString());
    }
}
