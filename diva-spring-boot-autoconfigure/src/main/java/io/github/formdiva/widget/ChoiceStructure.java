package io.github.formdiva.widget;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.function.Supplier;

/** Asks the theme for the markup of one checkbox or radio button. */
public record ChoiceStructure(
        Html html, Widget.Field definition, Element container, Supplier<Element> labels, String title, String standard)
        implements Theme.ChoiceParts {

    /** The markup of any of a field's options, with holes for its control, its id and its title. */
    public static String ofOption(Widget.Field field, Widget.Plan plan) {
        Html html = plan.html();
        Supplier<Element> labels = () -> html.element("label")
                .addClass(plan.classes(Theme.Part.CHECK_LABEL))
                .attr("for", Holes.ID);
        Element container = html.element("div").addClass(plan.classes(Theme.Part.CHECK_ROW));
        String standard = Holes.CONTROL + labels.get().markup(Holes.TITLE);
        return new ChoiceStructure(html, field, container, labels, Holes.TITLE, standard)
                .write(((ThemedPlan) plan).theme(), "");
    }

    /** The whole choice, with {@code notes} at the end of its container. */
    public String write(Theme theme, String notes) {
        String inside = theme.choice(this);
        Holes.requireOnce(inside, theme, "choice", Holes.CONTROL);
        if (!inside.equals(standard) && !inside.contains(title)) {
            throw Holes.lost(theme, "choice", "title");
        }
        return container.startTag() + inside + notes + container.endTag();
    }

    @Override
    public Element label() {
        return labels.get();
    }

    @Override
    public String control() {
        return Holes.CONTROL;
    }
}
