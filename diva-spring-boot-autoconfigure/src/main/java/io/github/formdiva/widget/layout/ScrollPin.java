package io.github.formdiva.widget.layout;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.BuiltInWidget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Links to the fields that it holds, or else to the form's sections: its labelled fields that hold others. */
public final class ScrollPin extends BuiltInWidget {

    public ScrollPin() {
        super(List.of("scroll-pin"), List.of(), Trait.LAYOUT, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        String label = Objects.requireNonNullElse(plan.translated("label"), plan.message("sections"));
        Element nav = plan.control("nav").addClass("diva-pins").attr("aria-label", label);
        plan.markup(nav.startTag() + SectionLinks.heading(field, plan));
        List<? extends Field> targets =
                field.children().isEmpty() ? sections(plan.formFields(), plan) : labelled(field.children(), plan);
        SectionLinks.add(plan.html().element("ul"), targets, "", "", plan);
        plan.markup("</nav>");
        field.children().forEach(plan::child);
    }

    private static List<? extends Field> labelled(List<? extends Field> fields, Plan plan) {
        return fields.stream()
                .filter(field ->
                        !plan.of(field).label().isEmpty() && !field.type().equals("hidden"))
                .toList();
    }

    /** Tabs and unlabelled layout fields get no link; the sections inside them do. */
    private static List<Field> sections(List<? extends Field> fields, Plan plan) {
        List<Field> sections = new ArrayList<>();
        for (Field field : fields) {
            if (field.type().equals("tabs") || plan.of(field).label().isEmpty()) {
                sections.addAll(sections(field.children(), plan));
            } else if (field.get("fields") != null || field.type().equals("panel")) {
                sections.add(field);
            }
        }
        return sections;
    }
}
