package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Ids;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The words around a control: label, required mark, tip, comment and errors. */
final class Captions {

    private final FieldCompiler plan;
    private final FormField field;
    private final Style style;

    Captions(FieldCompiler plan) {
        this.plan = plan;
        this.field = plan.field();
        this.style = plan.style();
    }

    /** Inputs are labelled unless told otherwise, and content only when told so. */
    boolean hasLabel() {
        if (field.is(Widget.Trait.CONTENT)) {
            return field.keys().has(Key.LABEL)
                    || field.keys().has(Key.LABEL_HTML)
                    || style.texts().find(field, "label") != null;
        }
        boolean writesItsOwn = field.is(Widget.Trait.LAYOUT) || field.is(Widget.Trait.BUTTON);
        return !writesItsOwn && !field.isHidden() && (style.isDisplay() || !field.isUnlabelled());
    }

    /** The label between its step number and its separator, followed by the tip. */
    String label(boolean marked) {
        if (!hasLabel()) {
            return field.is(Widget.Trait.LAYOUT) || field.isHidden() ? "" : stepNumber() + separator() + tip();
        }
        boolean isLabel = field.hasValue() && !style.isDisplay();
        Element label = labelElement(
                isLabel ? "label" : "span", isLabel && field.isBox() ? Theme.Part.CHECK_LABEL : Theme.Part.LABEL);
        if (isLabel && !field.is(Widget.Trait.GROUP)) {
            label.attr("for", plan.id());
        }
        return stepNumber() + label.markup(words()) + (marked ? requiredMark() : "") + separator() + tip();
    }

    /** Nothing may stand before a legend, so it holds the other parts. */
    String legend() {
        return hasLabel()
                ? labelElement("legend", Theme.Part.LEGEND)
                        .markup(stepNumber() + words() + requiredMark() + separator())
                        .toString()
                : "";
    }

    String title() {
        if (field.is(Widget.Trait.BUTTON)) {
            return words();
        }
        String start = stepNumber() + (field.isUnlabelled() && field.is(Widget.Trait.LAYOUT) ? "" : words());
        return start.isEmpty() ? "" : start + separator();
    }

    String term() {
        return style.html()
                .element("dt")
                .attr("id", plan.id() + Ids.LABEL)
                .markup(title())
                .toString();
    }

    private Element labelElement(String name, Theme.Part part) {
        String classes = field.keys().text(Key.LABEL_CLASS);
        if (classes == null) {
            classes = style.form().replacesTheme(Key.LABEL_CLASS) ? style.form().labelClass() : style.classes(part);
        }
        return style.html().element(name).attr("id", plan.id() + Ids.LABEL).addClass(classes);
    }

    private String words() {
        return markup("label", Key.LABEL_HTML, field.label());
    }

    /** A message is text, and replaces the definition's markup too. */
    private String markup(String key, Key markupKey, String otherwise) {
        String message = style.texts().find(field, key);
        String trusted = field.keys().text(markupKey);
        return message == null && trusted != null
                ? trusted
                : style.html().escapeText(message != null ? message : otherwise);
    }

    private String requiredMark() {
        if (!field.isRequired() || !field.isEditable() || plan.has(Mark.STORED) || style.isDisplay()) {
            return "";
        }
        Element mark = style.element("span", Theme.Part.REQUIRED).text("*");
        // A single control says so itself; a group has no attribute for it.
        return field.is(Widget.Trait.GROUP)
                ? mark.attr("role", "img")
                        .attr("aria-label", plan.message("required"))
                        .toString()
                : mark.attr("aria-hidden", "true").toString();
    }

    private String stepNumber() {
        String number = field.keys().text(Key.STEPNO);
        return number == null
                ? ""
                : style.html().element("span").addClass("diva-stepno").text(number) + " ";
    }

    private String separator() {
        String text = field.keys().text(Key.SEPARATOR);
        return text == null
                ? ""
                : style.html()
                        .element("span")
                        .addClass("diva-separator")
                        .text(text)
                        .toString();
    }

    /** A disclosure, which keyboard and touch reach without a script. */
    String tip() {
        String tip = style.isDisplay() || field.isHidden() ? null : plan.translated("tip");
        if (tip == null) {
            return "";
        }
        Html html = style.html();
        return html.element("details")
                .addClass("diva-tip")
                .child(html.element("summary")
                        .attr("aria-label", plan.message("tip", plan.label()))
                        .text("?"))
                .child(html.element("div").text(tip))
                .toString();
    }

    private String commentWords() {
        return field.isHidden()
                ? ""
                : markup(
                        "comment",
                        Key.COMMENT_HTML,
                        Objects.requireNonNullElse(field.keys().text(Key.COMMENT), ""));
    }

    String comment() {
        String words = commentWords();
        return words.isEmpty()
                ? ""
                : style.element("div", Theme.Part.COMMENT)
                        .attr("id", plan.id() + Ids.COMMENT)
                        .markup(words)
                        .toString();
    }

    /** Rows are invalid when a field inside is, and then have no error of their own. */
    void addErrors() {
        if (!plan.has(Mark.INVALID) || !field.hasValue() || field.isHidden()) {
            return;
        }
        String open = style.element("div", Theme.Part.ERRORS)
                .attr("id", plan.id() + Ids.ERRORS)
                .startTag();
        String lead = "<div>" + style.element("span", Theme.Part.ERROR_PREFIX).text(plan.message("error-prefix") + " ");
        plan.stateSlot((state, out) -> {
            out.markup(open);
            for (String error : state.errors()) {
                out.markup(lead).text(error).markup("</div>");
            }
            out.markup("</div>");
        });
    }

    /** The ids of what describes the control, or null. */
    @Nullable
    String describedBy() {
        StringJoiner ids = new StringJoiner(" ");
        if (!commentWords().isEmpty()) {
            ids.add(plan.id() + Ids.COMMENT);
        }
        if (plan.has(Mark.INVALID) && field.hasValue()) {
            ids.add(plan.id() + Ids.ERRORS);
        }
        if (SecretNotice.isShown(plan)) {
            ids.add(plan.id() + Ids.NOTICE);
        }
        return ids.length() == 0 ? null : ids.toString();
    }
}
