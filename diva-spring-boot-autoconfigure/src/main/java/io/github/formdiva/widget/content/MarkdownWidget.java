package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.widget.Url;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** CommonMark text. */
final class MarkdownWidget extends ContentWidget {

    MarkdownWidget() {
        super(List.of("markdown", "pod"), List.of("text", "heading_level"), Trait.CONTENT, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Definitions.requireLibrary(field, "type", "org.commonmark.parser.Parser", "org.commonmark:commonmark");
        Html html = plan.html();
        int headingLevel = Definitions.headingLevel(field);
        String declared = declaredText(field, plan);
        // Written once here, so that a forbidden URL in the definition is reported at startup.
        Function<String, @Nullable String> checked =
                url -> Url.declared(field, "text", url).under("");
        new MarkdownWriter(html, headingLevel, checked).write(declared);
        Element container = plan.control("div").addClass("diva-markdown");
        plan.markup(container.startTag());
        addContent(plan, declared, (value, state) -> state.format(value), (text, contextPath) -> {
            Function<String, @Nullable String> urls = typed -> {
                Url url = Url.of(typed);
                return url == null ? null : url.under(contextPath);
            };
            return new MarkdownWriter(html, headingLevel, urls).write(text);
        });
        plan.markup(container.endTag());
    }
}
