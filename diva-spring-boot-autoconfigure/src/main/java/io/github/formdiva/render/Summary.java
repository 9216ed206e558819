package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.field.Texts;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.springframework.web.util.UriUtils;

/** The error summary. It takes the focus when the page loads, and links each error to its control. */
final class Summary {

    private final ScopePlan plans;
    private final String open;
    private final String openLink;

    /** An id as it stands in an address. */
    record Link(String fragment) {
        Link {
            fragment = UriUtils.encodeFragment(fragment, StandardCharsets.UTF_8);
        }
    }

    Summary(ScopePlan plans) {
        Style style = plans.style();
        this.plans = plans;
        this.open = style.element("div", Theme.Part.SUMMARY)
                        .attr("role", "alert")
                        .attr("tabindex", "-1")
                        .flag("autofocus", true)
                        .flag("data-diva-summary", true)
                        .startTag()
                + style.element("h2", Theme.Part.SUMMARY_TITLE)
                        .text(style.texts().message("summary"))
                + "<ul>";
        this.openLink = "<li>" + style.element("a", Theme.Part.SUMMARY_LINK).openStartTag() + " href=\"#";
    }

    String render(ScopeState scope, List<String> formErrors) {
        Pieces out = new Pieces(plans.html(), 24).markup(open);
        for (String error : formErrors) {
            out.markup("<li>").text(error).markup("</li>");
        }
        addErrors(plans, scope, "", out);
        return out.count() == 1 ? "" : out.markup("</ul></div>").join();
    }

    /** {@link FieldSet#all()} is in the order of the page. */
    private void addErrors(ScopePlan scopePlan, ScopeState scope, String lead, Pieces out) {
        for (FormField field : scope.fields().all()) {
            FieldPlan plan = scopePlan.plan(field);
            FieldState state = scope.state(field);
            if (state.isInvalid()) {
                for (String error : state.errors()) {
                    out.markup(openLink)
                            .text(link(plan, state).fragment())
                            .markup("\">")
                            .text(lead)
                            .text(isFragment(error) ? scopePlan.style().texts().label(field) + ": " : "")
                            .text(error)
                            .markup("</a></li>");
                }
            }
            RowPlan rows = plan.rows();
            for (int i = 0; rows != null && i < state.rowStates().size(); i++) {
                Texts texts = scopePlan.style().texts();
                Pieces row = new Pieces(plans.html(), 0);
                addErrors(
                        rows.scope(),
                        state.rowStates().get(i),
                        lead
                                + texts.message(
                                        "row",
                                        Objects.requireNonNullElse(
                                                texts.translated(field, "row_label"), texts.label(field)),
                                        i + 1)
                                + ": ",
                        row);
                out.markup(rows.numbered(row.join(), i));
            }
        }
    }

    /** A validator's "must not be blank" makes sense beside its field, but not in a list. */
    private static boolean isFragment(String error) {
        return !error.isEmpty() && Character.isLowerCase(error.charAt(0));
    }

    private static Link link(FieldPlan plan, FieldState state) {
        FormField field = plan.field();
        if (field.is(Widget.Trait.GROUP) && field.hasOptions() && !field.is(Widget.Trait.SEARCH)) {
            OptionIds ids = new OptionIds(plan);
            for (Widget.Option option : state.options()) {
                String id = ids.apply(option.text());
                if (!option.disabled()) {
                    return new Link(id);
                }
            }
        }
        return plan.link();
    }
}
