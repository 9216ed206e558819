package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.render.markup.PageSettings;
import io.github.formdiva.state.StepView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The progress and the buttons of a form with steps. */
record StepMarkup(StepView view, PageSettings settings) {

    /** It has no links, since following one would lose what is typed. */
    String progress() {
        Html html = settings.html();
        FormTexts texts = settings.texts();
        List<String> labels = new ArrayList<>();
        view.path().forEach(step -> labels.add(texts.label(step.layout())));
        if (Objects.requireNonNull(settings.form().steps()).hasReview()) {
            labels.add(texts.message("steps.review"));
        }
        Element list = html.element("ol");
        for (int i = 0; i < labels.size(); i++) {
            list.child(html.element("li")
                    .addClass(i < view.position() ? "diva-done" : null)
                    .attr("aria-current", i == view.position() ? "step" : null)
                    .text(labels.get(i)));
        }
        return html.element("div")
                .addClass("diva-progress")
                .attr("role", "group")
                .attr("aria-label", texts.message("steps.progress"))
                .child(html.element("p").text(texts.message("steps.position", view.position() + 1, labels.size())))
                .child(list)
                .toString();
    }

    /** The forward one is first, because Enter presses a form's first button. */
    String buttons() {
        Html html = settings.html();
        FormTexts texts = settings.texts();
        String classes = settings.form().theme().controlClasses("forward");
        Element forward = html.element("button")
                .attr("type", "submit")
                .addClass(classes != null ? classes : settings.classes(Theme.Part.BUTTON));
        Element row = html.element("div")
                .addClass("diva-buttons")
                .child(forward.text(view.sends() ? submitLabel() : texts.message("steps.continue")));
        if (view.position() > 0) {
            row.child(button(WireNames.BACK));
        }
        if (!view.isResumed()) {
            return row.toString();
        }
        Element notice = html.element("span").text(texts.message("steps.resumed"));
        return row.toString()
                + html.element("div").addClass("diva-resumed").child(notice).child(button(WireNames.RESTART));
    }

    private Element button(String move) {
        return settings.element("button", Theme.Part.BUTTON)
                .attr("type", "submit")
                .attr("name", WireNames.GO)
                .attr("value", move)
                .flag("formnovalidate", true)
                .text(settings.texts().message("steps." + move));
    }

    private String submitLabel() {
        DeclaredForm declared = settings.form().declared();
        String[] keys = declared.lineage()
                .names()
                .map(form -> "diva." + form + ".submit_label")
                .toArray(String[]::new);
        String label = settings.texts().firstOf(keys);
        label = label != null ? label : declared.keys().text(Key.SUBMIT_LABEL);
        return label != null ? label : settings.texts().message("steps.send");
    }
}
