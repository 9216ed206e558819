package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.Set;

/** CommonMark text. */
final class MarkdownWidget extends ContentWidget {

    MarkdownWidget() {
        super("markdown", "text", "heading_level");
    }

    @Override
    public Set<String> aliases() {
        return Set.of("pod");
    }

    @Override
    public void compile(Field field, Plan plan) {
        Definitions.requireLibrary(field, "type", "org.commonmark.parser.Parser", "org.commonmark:commonmark");
        Html html = plan.html();
        int headingLevel = Definitions.headingLevel(field);
        String declared = declaredText(field, plan);
        MarkdownWriter.write(
                declared,
                html,
                headingLevel,
                url -> Url.declared(field, "text", url).under(""));
        Element container = plan.control("div").addClass("diva-markdown");
        plan.markup(container.startTag());
        addContent(
                plan,
                declared,
                (value, state) -> state.format(value),
                (text, contextPath) -> MarkdownWriter.write(text, html, headingLevel, typed -> {
                    Url url = Url.of(typed);
                    return url == null ? null : url.under(contextPath);
                }));
        plan.markup(container.endTag());
    }
}
