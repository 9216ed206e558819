package io.github.formdiva.widget.layout;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.BuiltInWidget;
import java.lang.reflect.Field;
import java.util.List;

/**
 * A tab for each field that it holds, usually a fieldset. The markup is a list of links and all panes. The script
 * turns these into tabs, and starts at the first pane marked {@code data-diva-invalid}.
 */
public final class Tabs extends BuiltInWidget {

    private static final String PANE = "-pane";

    public Tabs() {
        super(List.of("tabs", "tabSwapper"), List.of(), Trait.LAYOUT, Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        Element tabs = plan.control("div").addClass("diva-tabs").attr("data-diva-tabs", plan.label());
        plan.markup(tabs.startTag() + SectionLinks.heading(field, plan));
        Element list = plan.html().element("ul").flag("data-diva-tablist", true);
        String invalidText = plan.message("tabs.invalid");
        list.attr("data-diva-invalid-label", invalidText);
        Element mark = plan.html().element("span").addClass("diva-tab-error").flag("data-diva-tab-error", true);
        mark.attr("role", "img").attr("aria-label", invalidText);
        SectionLinks.add(list, field.children().stream().filter(Tabs::isVisible).toList(), PANE, mark.toString(), plan);
        for (Field tab : field.children()) {
            if (!isVisible(tab)) {
                plan.child(tab);
                continue;
            } else if (plan.of(tab).label().isEmpty()) {
                throw tab.mistake("label", "A tab has no title.", "Give the field a 'label'.");
            }
            String id = plan.of(tab).id();
            Element pane = plan.html().element("div").attr("id", id + PANE);
            pane.addClass("diva-pane").attr("data-diva-pane", id);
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
