package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Ids;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.html.Element;
import java.util.Objects;

/** Arranges a field's captions and its widget's control: whole, or one piece at a time. */
final class Frame {

    private final FieldCompiler plan;
    private final FormField field;
    private final Style style;
    private final Captions captions;

    Frame(FieldCompiler plan) {
        this.plan = plan;
        this.field = plan.field();
        this.style = plan.style();
        this.captions = new Captions(plan);
    }

    Template whole() {
        if (field.isHidden() && !field.dependents().isEmpty()) {
            // The script must know whether the value counts for the fields that depend on it.
            conditionally(this::control);
        } else if (field.isHidden()) {
            control();
        } else if (style.isDisplay() && field.hasValue()) {
            described();
        } else if (field.is(Widget.Trait.GROUP)) {
            Reactions.open(plan, named(container("fieldset")));
            plan.markup(captions.legend());
            arrange(captions.hasLabel() ? captions.tip() : captions.label(false), captions.comment(), this::control);
            plan.markup("</fieldset>");
        } else {
            Reactions.open(plan, container("div"));
            single();
            plan.markup("</div>");
        }
        return plan.build();
    }

    private void single() {
        if (field.is(Widget.Trait.LAYOUT)) {
            control();
        } else if (field.is(Widget.Trait.CONTENT)) {
            plan.markup(captions.label(false));
            control();
            plan.markup(captions.comment());
        } else if (field.isBox()) {
            arrange("", "", this::boxThenLabel);
        } else {
            arrange(captions.label(true), captions.comment(), this::control);
        }
    }

    private void boxThenLabel() {
        plan.markup(style.element("div", Theme.Part.CHECK_ROW).startTag());
        field.widget().compile(field, plan);
        plan.markup(captions.label(true) + captions.comment() + "</div>");
        Reactions.addUpdateButton(plan);
    }

    private void described() {
        plan.markup(container("dl").startTag() + captions.term());
        plan.markup(style.element("dd", Theme.Part.VALUE).attr("id", plan.id()).startTag());
        control();
        plan.markup("</dd></dl>");
    }

    private void arrange(String label, String comment, Runnable control) {
        for (String part : style.form().layout()) {
            switch (part) {
                case "{label}" -> plan.markup(label);
                case "{comment}" -> plan.markup(comment);
                case "{errors}" -> captions.addErrors();
                case "{control}" -> control.run();
                default -> plan.markup(part);
            }
        }
    }

    private Element container(String name) {
        // A layout or rows field is invalid only because of a field inside, which shows that itself.
        boolean invalid = plan.has(Mark.INVALID) && field.hasValue() && field.rows() == null;
        return style.element(name, Theme.Part.FIELD)
                .addClass(invalid ? style.classes(Theme.Part.INVALID_FIELD) : null)
                .addClass(field.keys().text(Key.CONTAINER_CLASS));
    }

    /** Makes the element the group of the field's controls. */
    private Element named(Element group) {
        return group.attr("id", plan.id())
                .attr(
                        field.isUnlabelled() ? "aria-label" : "aria-labelledby",
                        field.isUnlabelled() ? plan.label() : plan.id() + Ids.LABEL)
                .attr("aria-describedby", captions.describedBy())
                .attr("tabindex", plan.has(Mark.INVALID) ? "-1" : null);
    }

    private void control() {
        if (field.isHidden()) {
            Objects.requireNonNull(style.form().setup().widget("hidden")).compile(field, plan);
        } else if (field.is(Widget.Trait.CONTENT) || (style.isDisplay() && field.hasValue() && field.rows() == null)) {
            SizedBox.around(plan, () -> plan.stateSlot((state, out) -> out.markup(state.content())));
        } else {
            SizedBox.around(plan, () -> field.widget().compile(field, plan));
            if (!style.isDisplay()) {
                plan.markup(SecretNotice.markup(plan));
                Reactions.addUpdateButton(plan);
                removedRows();
            }
        }
    }

    private void removedRows() {
        if (field.rows() != null) {
            String name = plan.name(WireNames.REMOVED);
            plan.stateSlot((state, out) -> state.removedRows()
                    .forEach(key -> out.markup(style.html().hidden(name, key).toString())));
        }
    }

    Template piece(FieldPlan.Piece piece) {
        switch (piece) {
            case LABEL -> caption(captions.label(false));
            case COMMENT -> caption(field.is(Widget.Trait.LAYOUT) ? "" : captions.comment());
            case ERRORS -> {
                if (plan.has(Mark.INVALID)) {
                    conditionally(captions::addErrors);
                }
            }
            case INPUT -> input();
            case CONTENT -> field.widget().compile(field, plan);
        }
        return plan.build();
    }

    private void caption(String markup) {
        if (!markup.isEmpty()) {
            conditionally(() -> plan.markup(markup));
        }
    }

    /** Piece by piece there is no container to hide, so each piece brings one. */
    private void conditionally(Runnable content) {
        boolean wrapped = field.isConditional() && !style.isDisplay();
        if (wrapped) {
            Reactions.openConditional(plan, style.html().element("div").addClass("diva-piece"));
        }
        content.run();
        plan.markup(wrapped ? "</div>" : "");
    }

    private void input() {
        Element wrapper = style.html().element("div");
        if (style.isDisplay() && field.hasValue()) {
            plan.markup(wrapper.attr("id", plan.id())
                    .addClass(style.classes(Theme.Part.VALUE))
                    .startTag());
        } else if (field.is(Widget.Trait.GROUP) && !field.isHidden()) {
            Reactions.open(
                    plan,
                    named(wrapper.attr("role", field.type().equals("radio") ? "radiogroup" : "group"))
                            .flag("data-diva-piece", Reactions.reacts(field)));
        } else if (Reactions.reacts(field) && !field.isHidden()) {
            Reactions.open(plan, wrapper.addClass("diva-piece").flag("data-diva-piece", true));
        } else {
            control();
            return;
        }
        control();
        plan.markup("</div>");
    }
}
