package io.github.formdiva.widget;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.Objects;
import java.util.Set;

/** A submit button with text or an image. When it was pressed, its value in the submission is its {@code default}. */
final class Button implements Widget {

    @Override
    public String type() {
        return "button";
    }

    @Override
    public Set<String> keys() {
        return Set.of("src", "text");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.BUTTON, Trait.SUBMITS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element button = plan.control("button")
                .attr("type", "submit")
                .attr("value", Objects.requireNonNullElse(field.text("default"), "true"));
        String source = field.text("src");
        plan.markup(button.startTag());
        if (source == null) {
            plan.markup(plan.title());
        } else {
            Url url = Url.declared(field, "src", source);
            Element image = plan.html()
                    .element("img")
                    .attr("alt", plan.label())
                    .attr("width", field.text("width"))
                    .attr("height", field.text("height"));
            plan.markup(image.openStartTag() + " src=\"")
                    .slot((state, out) -> out.text(url.under(state.contextPath())))
                    .markup("\"" + image.closeStartTag());
        }
        plan.markup("</button>");
    }
}
