package io.github.formdiva.widget.layout;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/** A list of links to those sections of a form that this user has. */
final class SectionLinks {

    private SectionLinks() {}

    /** Markup for above the links. A label that is only made from the name is not worth a line. */
    static String heading(Widget.Field field, Widget.Plan plan) {
        boolean isGiven = Stream.of("label", "label_html", "stepno").anyMatch(key -> field.get(key) != null);
        return (isGiven ? "<div class=\"diva-title\">" + plan.title() + "</div>" : "") + plan.comment();
    }

    /** Each link leads to the section's id with the suffix. One to a section whose condition fails is hidden. */
    static void add(List<? extends Widget.Field> sections, String idSuffix, Widget.Plan plan) {
        plan.markup("<ul class=\"diva-links\">");
        for (Widget.Field section : sections) {
            Widget.Plan target = plan.of(section);
            String href = "#" + UriUtils.encodeFragment(target.id() + idSuffix, StandardCharsets.UTF_8);
            String step = section.text("stepno");
            Element item = plan.html()
                    .element("li")
                    .child(plan.html()
                            .element("a")
                            .attr("href", href)
                            .text(step == null ? target.label() : step + " " + target.label()));
            String shown = item.toString();
            String concealed = plan.isDisplay() ? "" : item.flag("hidden", true).toString();
            plan.slot((state, out) -> {
                Widget.State other = state.of(section);
                out.markup(other == null ? "" : other.isShown() ? shown : concealed);
            });
        }
        plan.markup("</ul>");
    }
}
