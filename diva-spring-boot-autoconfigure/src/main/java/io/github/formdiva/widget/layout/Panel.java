package io.github.formdiva.widget.layout;

import io.github.formdiva.html.Element;
import io.github.formdiva.widget.BuiltInWidget;
import io.github.formdiva.widget.Url;
import java.util.List;

/**
 * A section that opens and closes. The script closes the others of its {@code accordion} when one opens, and loads
 * {@code href} into it then. A browser cannot focus a required control in a closed panel, so such a panel is written
 * open and marked {@code data-diva-closed} for the script.
 */
public final class Panel extends BuiltInWidget {

    public Panel() {
        super(
                List.of("panel", "sidebarPanel"),
                List.of("open", "accordion", "href", "header"),
                Trait.LAYOUT,
                Trait.ASSETS);
    }

    @Override
    public void compile(Field field, Plan plan) {
        if (plan.title().isEmpty()) {
            throw field.mistake("label", "A panel has no title.", "Give it a 'label'.");
        }
        boolean wantedOpen = field.flag("open", false) || plan.isDisplay();
        Element details = plan.control("details").addClass("diva-panel");
        details.flag("data-diva-panel", true).attr("data-diva-accordion", field.text("accordion"));
        String open = details.flag("open", true).startTag();
        String usual = wantedOpen
                ? open
                : (holdsRequired(field) ? details.flag("data-diva-closed", true) : details.flag("open", false))
                        .startTag();
        plan.slot((state, out) -> out.markup(state.isInvalid() ? open : usual));
        Element summary = plan.html().element("summary").flag("data-diva-panel-title", true);
        plan.markup(summary.addClass(field.text("label_class")).markup(plan.title()) + "<div>" + plan.comment());
        field.children().forEach(plan::child);
        String href = field.text("href");
        if (href != null) {
            Url url = Url.declared(field, "href", href);
            plan.slot((state, out) -> {
                String address = url.under(state.contextPath());
                Element link = plan.html().element("a").attr("href", address).text(plan.label());
                Element container = plan.html().element("div").attr("data-diva-async", address);
                out.markup(container.child(link).toString());
            });
        }
        plan.markup("</div></details>");
    }

    private static boolean holdsRequired(Field field) {
        return field.children().stream().anyMatch(child -> child.flag("required", false) || holdsRequired(child));
    }
}
