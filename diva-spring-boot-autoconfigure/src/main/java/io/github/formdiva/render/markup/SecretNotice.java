package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.rule.FileNames;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.state.WaitingFile;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What a password or file field says about the value that it cannot show, with the boxes that take it back. */
record SecretNotice(MarkupPlan plan) {

    boolean isShown() {
        return plan.has(Flag.ASK_AGAIN) || (plan.has(Flag.SECRET_STORED) && kind().storedNotice() != null);
    }

    void add() {
        // Now, since the blank field is the only one that is compiled at startup.
        FileLabels.pattern(plan.field());
        if (plan.has(Flag.WAITING)) {
            addWaiting();
        } else if (plan.has(Flag.ASK_AGAIN)) {
            String content = notice().text(plan.message(kind().appearance().messageCode("again")))
                            .toString()
                    + plan.html().hidden(plan.name(WireNames.AGAIN), "on")
                    + keepBox();
            plan.markup(plan.html()
                    .element("div")
                    .flag("data-diva-again", true)
                    .markup(content)
                    .toString());
        } else if (isShown()) {
            addStored();
        }
    }

    /** The way to take back a change that is being asked for again. */
    private String keepBox() {
        boolean stored = plan.has(Flag.SECRET_STORED);
        if (!stored && kind().isRequired()) {
            return "";
        }
        String text = plan.message(stored ? kind().appearance().messageCode("keep") : "keep.none");
        return box(WireNames.KEEP, "", "on", text, false);
    }

    private void addStored() {
        FormField field = plan.field();
        boolean isRemovable = field.keys().flag(Key.REMOVABLE, false) && field.isEditable();
        boolean isBoxed = isRemovable || field.links().fileName != null || FileLabels.pattern(field) != null;
        plan.markup((isBoxed ? "<div class=\"diva-kept\">" : "") + notice().startTag());
        plan.formSlot((form, out) -> {
            String link = form.state(field).details().markup();
            out.markup(link.isEmpty() ? "" : "<div class=\"diva-file\">" + link + "</div>");
        });
        plan.text(plan.message(Objects.requireNonNull(kind().storedNotice()))).markup("</div>");
        if (isRemovable) {
            String ticked = box(WireNames.REMOVE, "", "on", plan.message("file.remove"), true);
            String unticked = box(WireNames.REMOVE, "", "on", plan.message("file.remove"), false);
            plan.slot((state, out) -> out.markup(state.part(WireNames.REMOVE) != null ? ticked : unticked));
        }
        plan.markup(isBoxed ? "</div>" : "");
    }

    private void addWaiting() {
        FormField field = plan.field();
        plan.markup("<div class=\"diva-kept\" data-diva-waiting=\"\">");
        plan.formSlot((form, out) -> {
            List<WaitingFile> files = form.state(field).details().files().stream()
                    .map(WaitingFile.class::cast)
                    .toList();
            Element notice = notice();
            files.forEach(file -> notice.child(
                    plan.html().element("div").addClass("diva-file").text(FileLabels.of(file, plan.locale()))));
            out.markup(notice.text(plan.message(files.size() == 1 ? "file.waiting" : "file.waiting.several"))
                    .toString());
            for (int i = 0; i < files.size(); i++) {
                String text =
                        plan.message("file.drop", FileNames.clean(files.get(i).fileName()));
                // A lone file is taken back by the same box as one that could not wait.
                out.markup(
                        files.size() == 1
                                ? box(WireNames.KEEP, "", "on", text, false)
                                : box(WireNames.DROP, "-" + i, files.get(i).id(), text, false));
            }
            String ids = files.stream().map(WaitingFile::id).collect(Collectors.joining(" "));
            out.markup(plan.html().hidden(plan.name(WireNames.AGAIN), ids).toString());
        });
        plan.markup("</div>");
    }

    private String box(String part, String idSuffix, String value, String text, boolean isTicked) {
        PageSettings settings = plan.settings();
        String id = plan.id() + "-" + part + idSuffix;
        Element box =
                plan.html().checkbox(plan.name(part), value).attr("id", id).flag("checked", isTicked);
        return settings.element("div", Theme.Part.CHECK_ROW)
                .child(box.addClass(settings.classes(Theme.Part.CHECK)))
                .child(settings.element("label", Theme.Part.CHECK_LABEL)
                        .attr("for", id)
                        .text(text))
                .toString();
    }

    private Element notice() {
        return plan.settings().element("div", Theme.Part.COMMENT).attr("id", plan.id() + Ids.NOTICE);
    }

    private Kind kind() {
        return plan.field().kind();
    }
}
