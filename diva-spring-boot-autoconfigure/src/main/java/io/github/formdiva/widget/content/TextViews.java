package io.github.formdiva.widget.content;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.stream.Collectors;

/** The ways to show a file that is not a table. */
final class TextViews {

    private TextViews() {}

    static FileViewWidget.View plain(Widget.Field field, Widget.Plan plan, String name, String cssClass) {
        Html html = plan.html();
        Tag box = box(field, plan, name, cssClass);
        return text -> box.markup(html.element("pre")
                .text(text.lines().collect(Collectors.joining("\n")))
                .toString());
    }

    /** Each line is an element, which the stylesheet numbers. */
    static FileViewWidget.View source(Widget.Field field, Widget.Plan plan, String name) {
        Html html = plan.html();
        Tag box = box(field, plan, name, "diva-file-source");
        int tabstop = Definitions.between(field, "tabstop", 1, 16, 4);
        return text -> box.markup(text.lines()
                .map(line ->
                        html.element("span").text(expandTabs(line, tabstop)).toString())
                .collect(Collectors.joining("\n", "<pre><code>", "</code></pre>")));
    }

    /** An empty {@code sandbox} allows no script and no form, and gives the page an origin of its own. */
    static FileViewWidget.View frame(Widget.Field field, Widget.Plan plan, String name) {
        Element element = plan.html()
                .element("iframe")
                .addClass("diva-file-frame")
                .attr("title", name)
                .attr("sandbox", "")
                .attr("width", field.text("width"))
                .attr("height", field.text("height"));
        Tag frame = new Tag(plan.html(), element);
        return text -> frame.with("srcdoc", text).markup("");
    }

    private static Tag box(Widget.Field field, Widget.Plan plan, String name, String cssClass) {
        return new Tag(
                plan.html(),
                Grid.scrolling(plan.html().element("div"), field, name).addClass(cssClass));
    }

    private static String expandTabs(String line, int tabstop) {
        StringBuilder expanded = new StringBuilder();
        line.chars().forEach(c -> {
            if (c == '\t') {
                expanded.append(" ".repeat(tabstop - expanded.length() % tabstop));
            } else {
                expanded.append((char) c);
            }
        });
        return expanded.toString();
    }
}
