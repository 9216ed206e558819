package io.github.formdiva.render;

import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.ScopeState;
import io.github.formdiva.html.Html;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A form with its values. Its markup is written when it is asked for. */
final class Page implements RenderedForm {

    private final ScopePlan plans;
    private final ScopeState scope;
    private final Needs needs;
    private final String summary;
    private final String token;
    private final String staticPath;

    Page(ScopePlan plans, ScopeState scope, Needs needs, String summary, String token, String staticPath) {
        this.plans = plans;
        this.scope = scope;
        this.needs = needs;
        this.summary = summary;
        this.token = token;
        this.staticPath = staticPath;
    }

    @Override
    public List<RenderedField> fields() {
        List<RenderedField> fields = new ArrayList<>();
        for (FieldPlan plan : plans.visible()) {
            FieldState state = scope.state(plan.field());
            if (plan.isOnPage(state)) {
                fields.add(new PageField(plan, state));
            }
        }
        return Collections.unmodifiableList(fields);
    }

    @Override
    public RenderedField field(String name) {
        FormField field = scope.fields().find(name);
        if (field == null) {
            throw plans.style().form().unknownField(name);
        }
        return new PageField(plans.plan(field), scope.state(field));
    }

    @Override
    public String hidden() {
        Pieces out = new Pieces(plans.html(), 0);
        plans.writeHidden(scope, out);
        return out.markup(token).join();
    }

    @Override
    public String errorSummary() {
        return summary;
    }

    @Override
    public String enctype() {
        return needs.multipart() ? "multipart/form-data" : "application/x-www-form-urlencoded";
    }

    @Override
    public String assets() {
        if (!needs.assets()) {
            return "";
        }
        Html html = plans.html();
        return html.element("link")
                        .attr("rel", "stylesheet")
                        .attr("href", staticPath + "/diva/diva.css")
                        .toString()
                + html.element("script")
                        .attr("src", staticPath + "/diva/diva.js")
                        .flag("defer", true);
    }

    @Override
    public String html() {
        Pieces out = start(plans.expectedPieces);
        plans.writeVisible(scope, out);
        plans.writeHidden(scope, out);
        out.markup(token);
        // Not written when equal, so that cores do not fight over the plan's cache line.
        if (out.count() > plans.expectedPieces) {
            plans.expectedPieces =
                    Math.min(out.count(), 16 * scope.fields().all().size() + 64);
        }
        return out.join();
    }

    @Override
    public void writeTo(Appendable target) throws IOException {
        Pieces out = start(32);
        for (FieldPlan plan : plans.visible()) {
            plan.write(scope.state(plan.field()), out);
            out.drainTo(target);
        }
        plans.writeHidden(scope, out);
        out.markup(token).drainTo(target);
    }

    private Pieces start(int expected) {
        boolean guarded = needs.guard() && !plans.style().isDisplay();
        return new Pieces(plans.html(), expected)
                .markup(guarded ? Reactions.guard(plans.html()) : "")
                .markup(summary);
    }

    /** So that a template may print the form itself. */
    @Override
    public String toString() {
        return html();
    }
}
