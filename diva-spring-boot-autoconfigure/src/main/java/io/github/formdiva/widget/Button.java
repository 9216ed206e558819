package io.github.formdiva.widget;

import io.github.formdiva.html.Element;
import java.util.List;
import java.util.Objects;

/** A submit button with text or an image. When it was pressed, its value in the submission is its {@code default}. */
final class Button extends BuiltInWidget {

    Button() {
        super(List.of("button"), List.of("src", "text"), Trait.BUTTON, Trait.SUBMITS);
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
            Element image = Sizes.withAttributes(plan.html().element("img").attr("alt", plan.label()), field);
            plan.markup(image.openStartTag() + " src=\"")
                    .slot((state, out) -> out.text(url.under(state.contextPath())))
                    .markup("\"" + image.closeStartTag());
        }
        plan.markup("</button>");
    }
}
