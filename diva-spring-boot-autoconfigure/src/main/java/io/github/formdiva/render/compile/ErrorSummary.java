package io.github.formdiva.render.compile;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import io.github.formdiva.state.ShownError;
import io.github.formdiva.widget.Holes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.web.util.UriUtils;

/** The error summary. It takes the focus when the page loads, and links each error to its control. */
public final class ErrorSummary {

    private final FormPlan plans;
    private final FormTexts texts;
    private final String open;
    private final String close;
    private final String openLink;
    private final Map<FieldPlan, String> links = new ConcurrentHashMap<>();

    private record Parts(Html html, Element container, String title, String items, String standard)
            implements Theme.SummaryParts {}

    ErrorSummary(FormPlan plans) {
        PageSettings settings = plans.settings();
        this.plans = plans;
        this.texts = settings.texts();
        Element box = settings.element("div", Theme.Part.SUMMARY).attr("role", "alert");
        box.attr("tabindex", "-1").flag("autofocus", true).flag("data-diva-summary", true);
        String title = settings.html().escapeText(texts.message("summary"));
        Element heading = settings.element("h2", Theme.Part.SUMMARY_TITLE).markup(title);
        Theme theme = settings.form().theme();
        String inside = theme.summary(
                new Parts(settings.html(), box, title, Holes.ITEMS, heading + "<ul>" + Holes.ITEMS + "</ul>"));
        Holes.requireOnce(inside, theme, "summary", Holes.ITEMS);
        int items = inside.indexOf(Holes.ITEMS);
        this.open = box.startTag() + inside.substring(0, items);
        this.close = inside.substring(items + Holes.ITEMS.length()) + box.endTag();
        this.openLink = "<li>" + settings.element("a", Theme.Part.SUMMARY_LINK).openStartTag() + " href=\"#";
    }

    /** Empty without errors. */
    public String render(FormState form, List<String> globalErrors) {
        MarkupBuffer out = plans.newBuffer().markup(open);
        for (String error : globalErrors) {
            out.markup("<li>")
                    .markup(new ShownError(error).markup(plans.html()))
                    .markup("</li>");
        }
        addErrors(plans, form, "", out);
        return out.count() == 1 ? "" : out.markup(close).join();
    }

    /** {@link FieldSet#all()} is in the order of the page. */
    private void addErrors(FormPlan formPlan, FormState form, String lead, MarkupBuffer out) {
        for (FormField field : form.fields().all()) {
            FieldPlan plan = formPlan.plan(field);
            FieldState state = form.state(field);
            for (ShownError error : state.errors()) {
                out.markup(link(plan, state))
                        .text(lead)
                        .text(FormTexts.labelBefore(texts.label(field), error.text()))
                        .markup(error.markup(plans.html()))
                        .markup("</a></li>");
            }
            for (int i = 0; i < state.rows().size(); i++) {
                String label = Objects.requireNonNullElse(texts.translated(field, "row_label"), texts.label(field));
                MarkupBuffer row = new MarkupBuffer(plans.html(), 0);
                addErrors(
                        plan.rows().plan(), state.rows().get(i), lead + texts.message("row", label, i + 1) + ": ", row);
                out.markup(plan.rows().numbered(row.join(), i));
            }
        }
    }

    /** The link's start tag. Where each option is a control, it leads to the first that can be chosen. */
    private String link(FieldPlan plan, FieldState state) {
        Kind kind = plan.field().kind();
        if (kind.appearance().isGroup() && !kind.searchesOptions()) {
            OptionIds ids = new OptionIds(plan);
            for (Widget.Option option : plan.options(state)) {
                String id = ids.apply(option.text());
                if (!option.disabled()) {
                    return linkTo(id);
                }
            }
        }
        return links.computeIfAbsent(plan, key -> linkTo(key.id()));
    }

    private String linkTo(String id) {
        return openLink + plans.html().escapeText(UriUtils.encodeFragment(id, StandardCharsets.UTF_8)) + "\">";
    }
}
