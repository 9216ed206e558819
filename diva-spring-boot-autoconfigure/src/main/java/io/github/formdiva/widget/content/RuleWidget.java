package io.github.formdiva.widget.content;

import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.function.BiFunction;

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
        BiFunction<Object, State, Link> reader = (value, state) -> ContentShapes.isPlain(value)
                ? new Link(source.declared().url(), state.format(value))
                : source.read(value, state);
        addContent(plan, source.declared(), reader, (link, contextPath) -> {
            if (link.textOrUrl().isBlank()) {
                return rule;
            }
            String text = Url.link(html, link.url(), link.textOrUrl(), contextPath);
            return "<div class=\"diva-rule\">" + rule + "<span>" + text + "</span></div>";
        });
    }
}
