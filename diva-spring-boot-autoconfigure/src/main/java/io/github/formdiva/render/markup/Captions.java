package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.kind.LabelPosition;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.state.ShownError;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts around a control: label, required mark, tip, comment, errors and notice. */
public final class Captions {

    /** A longer text is a passage, which nobody wants to hear as a button's name. */
    private static final int LONGEST_NAME = 150;

    private final MarkupPlan plan;
    private final FormField field;
    private final PageSettings settings;
    private final Html html;
    private final Kind kind;
    private final LabelPosition position;

    public Captions(MarkupPlan plan) {
        this.plan = plan;
        this.field = plan.field();
        this.settings = plan.settings();
        this.html = settings.html();
        this.kind = field.kind();
        this.position = kind.labelPosition();
    }

    /** Inputs are labelled unless told otherwise, and content only when told so. */
    boolean hasLabel() {
        return switch (position) {
            case BEFORE, AFTER -> !field.isHidden() && (settings.isDisplay() || !field.isUnlabelled());
            case OPTIONAL ->
                field.keys().has(Key.LABEL)
                        || field.keys().has(Key.LABEL_HTML)
                        || settings.texts().find(field, "label") != null;
            case INSIDE, BY_WIDGET -> false;
        };
    }

    /** The label between its step number and its separator, followed by the tip. */
    String label(boolean marked) {
        return labelWithoutTip(marked) + (position == LabelPosition.BY_WIDGET ? "" : tip());
    }

    String labelWithoutTip(boolean marked) {
        if (!hasLabel()) {
            return position == LabelPosition.BY_WIDGET || field.isHidden() ? "" : stepNumber() + separator();
        }
        return stepNumber() + emptyLabel().markup(labelMarkup()) + (marked ? requiredMark() : "") + separator();
    }

    Element emptyLabel() {
        boolean isLabel = kind.isInput() && !settings.isDisplay();
        Theme.Part part = isLabel && position == LabelPosition.AFTER ? Theme.Part.CHECK_LABEL : Theme.Part.LABEL;
        Element label = labelElement(isLabel ? "label" : "span", part);
        return isLabel && !kind.appearance().isGroup() ? label.attr("for", plan.id()) : label;
    }

    /** A legend must be its fieldset's first child, so the step number and separator go inside it. */
    String legend() {
        return hasLabel()
                ? emptyLegend()
                        .markup(stepNumber() + labelMarkup() + requiredMark() + separator())
                        .toString()
                : "";
    }

    Element emptyLegend() {
        return labelElement("legend", Theme.Part.LEGEND);
    }

    public String title() {
        if (position == LabelPosition.INSIDE) {
            return labelMarkup();
        }
        String start =
                stepNumber() + (field.isUnlabelled() && position == LabelPosition.BY_WIDGET ? "" : labelMarkup());
        return start.isEmpty() ? "" : start + separator();
    }

    Element emptyTerm() {
        return html.element("dt").attr("id", plan.id() + Ids.LABEL);
    }

    /** The captions as the heading of a table's column. They have no ids, since each cell keeps its own. */
    public String heading() {
        String comment = commentMarkup();
        Element box = settings.element("div", Theme.Part.COMMENT).markup(comment);
        return (hasLabel() ? title() + requiredMark() : "") + tip() + (comment.isEmpty() ? "" : box);
    }

    private Element labelElement(String name, Theme.Part part) {
        String classes = field.keys().text(Key.LABEL_CLASS);
        if (classes == null) {
            classes = settings.form().replacesTheme(Key.LABEL_CLASS)
                    ? settings.form().labelClass()
                    : settings.classes(part);
        }
        return html.element(name).attr("id", plan.id() + Ids.LABEL).addClass(classes);
    }

    private String labelMarkup() {
        return markup("label", Key.LABEL_HTML, field.label());
    }

    /** A message is text, and replaces the definition's markup too. */
    private String markup(String key, Key markupKey, String otherwise) {
        String message = settings.texts().find(field, key);
        String trusted = field.keys().text(markupKey);
        return message == null && trusted != null ? trusted : html.escapeText(message != null ? message : otherwise);
    }

    String requiredMark() {
        if (!(kind.isRequired() || field.isRequiredAtTimes())
                || !field.isEditable()
                || plan.has(Flag.SECRET_STORED)
                || settings.isDisplay()) {
            return "";
        }
        Element mark = settings.element("span", Theme.Part.REQUIRED).text("*");
        if (field.isRequiredAtTimes()) {
            mark.flag("data-diva-required-mark", true).flag("hidden", !plan.has(Flag.REQUIRED));
        }
        // A single control says so itself; a group has no attribute for it.
        return kind.appearance().isGroup()
                ? mark.attr("role", "img")
                        .attr("aria-label", plan.message("required"))
                        .toString()
                : mark.attr("aria-hidden", "true").toString();
    }

    private String stepNumber() {
        return span(Key.STEPNO, "diva-stepno", " ");
    }

    private String separator() {
        return span(Key.SEPARATOR, "diva-separator", "");
    }

    private String span(Key key, String className, String after) {
        String text = field.keys().text(key);
        return text == null ? "" : html.element("span").addClass(className).text(text) + after;
    }

    /** A disclosure, which keyboard and touch reach without a script. */
    public String tip() {
        String tip = settings.isDisplay() || field.isHidden() ? null : plan.translated("tip");
        if (tip == null) {
            return "";
        }

        String subject = tipSubject();
        Element summary = html.element("summary")
                .attr("aria-label", subject.isBlank() ? plan.message("tip.plain") : plan.message("tip", subject));
        Element details = html.element("details").addClass("diva-tip").flag("data-diva-tip", true);
        return details.child(summary.text("?"))
                .child(html.element("div").text(tip))
                .toString();
    }

    /** Content without a label is known by its description or, failing that key, by its text. */
    private String tipSubject() {
        if (position != LabelPosition.OPTIONAL || hasLabel()) {
            return plan.label();
        }
        return (field.widget().keys().contains("alt") ? Stream.of("alt", "fhelp") : Stream.of("text"))
                .map(key -> field.get(key) instanceof String
                        ? plan.translated(key)
                        : settings.texts().find(field, key))
                .filter(text -> text != null && !text.isBlank() && text.length() <= LONGEST_NAME)
                .findFirst()
                .orElse(plan.label());
    }

    private String commentMarkup() {
        String text = Objects.requireNonNullElse(field.keys().text(Key.COMMENT), "");
        return field.isHidden() ? "" : markup("comment", Key.COMMENT_HTML, text);
    }

    public String comment() {
        String comment = commentMarkup();
        Element box = element("div", Theme.Part.COMMENT, Ids.COMMENT);
        return comment.isEmpty() ? "" : box.markup(comment).toString();
    }

    /** Layout is invalid when a field inside is, and has no error of its own. */
    void addErrors() {
        if (!plan.has(Flag.INVALID) || !kind.isInput() || field.isHidden()) {
            return;
        }
        String open = element("div", Theme.Part.ERRORS, Ids.ERRORS).startTag();
        String lead =
                "<div>" + settings.element("span", Theme.Part.ERROR_PREFIX).text(plan.message("error-prefix") + " ");
        String first = open + lead;
        String next = "</div>" + lead;
        plan.formSlot((form, out) -> {
            List<ShownError> errors = form.state(field).errors();
            for (int i = 0; i < errors.size(); i++) {
                out.markup(i == 0 ? first : next).markup(errors.get(i).markup(html));
            }
            out.markup(errors.isEmpty() ? open + "</div>" : "</div></div>");
        });
    }

    /** The ids of what describes the control, or null. */
    @Nullable
    String describedBy() {
        StringJoiner ids = new StringJoiner(" ");
        Adornments.ids(plan).forEach(ids::add);
        if (!commentMarkup().isEmpty()) {
            ids.add(plan.id() + Ids.COMMENT);
        }
        if (plan.has(Flag.INVALID) && kind.isInput()) {
            ids.add(plan.id() + Ids.ERRORS);
        }
        if (new SecretNotice(plan).isShown()) {
            ids.add(plan.id() + Ids.NOTICE);
        }
        return ids.length() == 0 ? null : ids.toString();
    }

    /** A themed element whose id is the field's with a suffix. */
    private Element element(String name, Theme.Part part, String idSuffix) {
        return settings.element(name, part).attr("id", plan.id() + idSuffix);
    }
}
