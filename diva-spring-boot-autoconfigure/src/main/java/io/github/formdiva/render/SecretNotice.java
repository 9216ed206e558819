package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.Ids;
import io.github.formdiva.field.WireNames;

/** What a password or file field says about the value that it cannot show. */
final class SecretNotice {

    private SecretNotice() {}

    static boolean isShown(FieldCompiler plan) {
        return plan.has(Mark.AGAIN)
                || (plan.has(Mark.STORED) && plan.field().inputType().equals("file"));
    }

    static String markup(FieldCompiler plan) {
        if (!isShown(plan)) {
            return "";
        }
        String kind = plan.field().inputType();
        boolean again = plan.has(Mark.AGAIN);
        String notice = plan.style()
                .element("div", Theme.Part.COMMENT)
                .attr("id", plan.id() + Ids.NOTICE)
                .text(plan.message((again ? "again." : "stored.") + kind))
                .toString();
        return again
                ? plan.html()
                        .element("div")
                        .flag("data-diva-again", true)
                        .markup(notice + plan.html().hidden(plan.name(WireNames.AGAIN), "on") + keepBox(plan, kind))
                        .toString()
                : notice;
    }

    /** The way to take back a change that is being asked for again. */
    private static String keepBox(FieldCompiler plan, String kind) {
        boolean stored = plan.has(Mark.STORED);
        if (!stored && plan.field().isRequired()) {
            return "";
        }
        Style style = plan.style();
        String id = plan.id() + "-" + WireNames.KEEP;
        return style.element("div", Theme.Part.CHECK_ROW)
                .child(style.html()
                        .checkbox(plan.name(WireNames.KEEP), "on")
                        .attr("id", id)
                        .addClass(style.classes(Theme.Part.CHECK)))
                .child(style.element("label", Theme.Part.CHECK_LABEL)
                        .attr("for", id)
                        .text(plan.message("keep." + (stored ? kind : "none"))))
                .toString();
    }
}
