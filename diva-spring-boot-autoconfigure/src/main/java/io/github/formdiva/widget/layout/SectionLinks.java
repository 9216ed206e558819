package io.github.formdiva.widget.layout;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/** A list of links to the sections of a form that the user may see. */
final class SectionLinks {

    private SectionLinks() {}

    /** The markup above the links. A default label, derived from the name, is left out. */
    static String heading(Widget.Field field, Widget.Plan plan) {
        boolean isGiven =
                Stream.of("label", "label_key", "label_html", "stepno").anyMatch(key -> field.get(key) != null);
        return (isGiven ? "<div class=\"diva-title\">" + plan.title() + "</div>" : "") + plan.comment();
    }

    /**
     * Each link leads to the section's id with the suffix. One to a section whose condition fails is hidden, and one to a
     * section with an error ends in the markup {@code errorMark}.
     */
    static void add(
            Element list, List<? extends Widget.Field> sections, String idSuffix, String errorMark, Widget.Plan plan) {
        plan.markup(list.addClass("diva-links").startTag());
        for (Widget.Field section : sections) {
            Widget.Plan target = plan.of(section);
            String href = "#" + UriUtils.encodeFragment(target.id() + idSuffix, StandardCharsets.UTF_8);
            String step = section.text("stepno");
            String text = step == null ? target.label() : step + " " + target.label();
            Element link = plan.html().element("a").attr("href", href).text(text);
            Element item =
                    plan.html().element("li").flag("data-diva-link", true).child(link);
            String shown = item.toString();
            String concealed = plan.isDisplay() ? "" : item.flag("hidden", true).toString();
            String invalid = plan.html()
                    .element("li")
                    .flag("data-diva-link", true)
                    .markup(link.startTag() + plan.html().escapeText(text) + errorMark + link.endTag())
                    .toString();
            plan.slot((state, out) -> {
                Widget.State other = state.of(section);
                out.markup(other == null ? "" : !other.isShown() ? concealed : other.isInvalid() ? invalid : shown);
            });
        }
        plan.markup(list.endTag());
    }
}
