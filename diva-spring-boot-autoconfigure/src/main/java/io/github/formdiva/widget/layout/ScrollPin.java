package io.github.formdiva.widget.layout;

import io.github.formdiva.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Links to the fields that it holds, or else to the form's sections: its labelled fields that hold others. */
public final class ScrollPin implements Widget {

    @Override
    public String type() {
        return "scroll-pin";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LAYOUT, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        String label = Objects.requireNonNullElse(plan.translated("label"), plan.message("sections"));
        plan.markup(plan.control("nav")
                        .addClass("diva-pins")
                        .attr("aria-label", label)
                        .startTag()
                + SectionLinks.heading(field, plan));
        SectionLinks.add(
                field.children().isEmpty() ? sections(plan.formFields(), plan) : labelled(field.children(), plan),
                "",
                plan);
        plan.markup("</nav>");
        field.children().forEach(plan::child);
    }

    private static List<? extends Field> labelled(List<? extends Field> fields, Plan plan) {
        return fields.stream()
                .filter(field ->
                        !plan.of(field).label().isEmpty() && !field.type().equals("hidden"))
                .toList();
    }

    /** Tabs, and layout without a label, stand for the sections inside them. */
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
