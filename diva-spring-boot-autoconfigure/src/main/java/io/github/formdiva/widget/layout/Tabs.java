package io.github.formdiva.widget.layout;

import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import java.util.Set;

/**
 * A tab for each field that it holds, usually a fieldset. As written, all panes show below a list of links. The script
 * turns those into tabs, and starts at the first pane marked {@code data-diva-invalid}.
 */
public final class Tabs implements Widget {

    private static final String PANE = "-pane";

    @Override
    public String type() {
        return "tabs";
    }

    @Override
    public Set<String> aliases() {
        return Set.of("tabSwapper");
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.LAYOUT, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        plan.markup(plan.control("div")
                        .addClass("diva-tabs")
                        .attr("data-diva-tabs", plan.label())
                        .startTag()
                + SectionLinks.heading(field, plan));
        SectionLinks.add(field.children().stream().filter(Tabs::isVisible).toList(), PANE, plan);
        for (Field tab : field.children()) {
            if (!isVisible(tab)) {
                plan.child(tab);
                continue;
            } else if (plan.of(tab).label().isEmpty()) {
                throw tab.mistake("label", "A tab has no title.", "Give the field a 'label'.");
            }
            Element pane = plan.html()
                    .element("div")
                    .attr("id", plan.of(tab).id() + PANE)
                    .addClass("diva-pane");
            String valid = pane.startTag();
            String invalid = pane.flag("data-diva-invalid", true).startTag();
            plan.slot((state, out) -> {
                State other = state.of(tab);
                out.markup(other == null ? "" : other.isInvalid() ? invalid : valid);
            });
            plan.child(tab).slot((state, out) -> out.markup(state.of(tab) == null ? "" : "</div>"));
        }
        plan.markup("</div>");
    }

    private static boolean isVisible(Field field) {
        return !field.type().equals("hidden");
    }
}
