package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Ids;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.kind.LabelPosition;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.widget.Holes;
import io.github.formdiva.widget.Sizes;
import java.util.Objects;

/** A field's container, captions and control, whole or one piece at a time. */
public final class FieldMarkup {

    private final MarkupPlan plan;
    private final FormField field;
    private final Kind kind;
    private final PageSettings settings;
    private final Captions captions;

    /** What a template can be compiled for. */
    public enum Piece {
        WHOLE,
        LABEL,
        COMMENT,
        ERRORS,
        INPUT,
        /** The widget's own markup, for one that runs while the data can still be read. */
        CONTENT
    }

    public FieldMarkup(MarkupPlan plan) {
        this.plan = plan;
        this.field = plan.field();
        this.kind = field.kind();
        this.settings = plan.settings();
        this.captions = new Captions(plan);
    }

    public void add(Piece piece) {
        switch (piece) {
            case WHOLE -> whole();
            case LABEL -> caption(captions.label(false));
            case COMMENT -> caption(kind.labelPosition() == LabelPosition.BY_WIDGET ? "" : captions.comment());
            case ERRORS -> {
                if (plan.has(Flag.INVALID)) {
                    conditionally(captions::addErrors);
                }
            }
            case INPUT -> input();
            case CONTENT -> field.widget().compile(field, plan);
        }
    }

    private void whole() {
        if (field.isHidden() && field.isCompared()) {
            // The script must know whether the value counts for the fields that depend on it.
            conditionally(this::control);
        } else if (field.isHidden()) {
            control();
        } else {
            inContainer();
        }
    }

    private void inContainer() {
        FieldStructure.Shape shape = FieldStructure.Shape.of(plan);
        Element container = switch (shape) {
            case VALUE -> container("dl");
            case GROUP -> asGroup(container("fieldset"));
            default -> container("div");
        };
        FieldStructure structure = new FieldStructure(plan, shape, container);
        String inside = structure.write();
        ScriptHooks.open(plan, container);
        fill(inside, shape == FieldStructure.Shape.CHECKBOX ? () -> checkbox(structure) : this::control);
        plan.markup(container.endTag());
    }

    private void checkbox(FieldStructure structure) {
        fill(structure.checkbox(), () -> field.widget().compile(field, plan));
        ScriptHooks.addUpdateButton(plan);
    }

    private void fill(String structure, Runnable control) {
        for (String piece : Holes.cut(structure)) {
            if (piece.equals(Holes.CONTROL)) {
                control.run();
            } else if (piece.equals(Holes.ERRORS)) {
                captions.addErrors();
            } else {
                plan.markup(piece);
            }
        }
    }

    private Element container(String name) {
        // Layout and rows hold other fields, which show their own errors.
        boolean invalid = plan.has(Flag.INVALID) && kind.hasOwnValue();
        return settings.element(name, Theme.Part.FIELD)
                .addClass(invalid ? settings.classes(Theme.Part.INVALID_FIELD) : null)
                .addClass(Spans.className(field))
                .addClass(field.keys().text(Key.CONTAINER_CLASS));
    }

    /** Makes the element the group of the field's controls. */
    private Element asGroup(Element group) {
        return group.attr("id", plan.id())
                .attr("aria-label", field.isUnlabelled() ? plan.label() : null)
                .attr("aria-labelledby", field.isUnlabelled() ? null : plan.id() + Ids.LABEL)
                .attr("aria-describedby", captions.describedBy())
                .attr("tabindex", plan.has(Flag.INVALID) ? "-1" : null);
    }

    private void control() {
        if (field.isHidden()) {
            Objects.requireNonNull(settings.form().environment().widget("hidden"))
                    .compile(field, plan);
        } else if (kind.rendersData() || (settings.isDisplay() && kind.hasOwnValue())) {
            MarkupPlan.FormSlot prepared =
                    (form, out) -> out.markup(form.state(field).details().markup());
            sized(() -> plan.formSlot(Adornments.aroundValue(plan, prepared)));
        } else {
            sized(() -> Adornments.addAround(plan, () -> field.widget().compile(field, plan)));
            if (!settings.isDisplay()) {
                new SecretNotice(plan).add();
                ScriptHooks.addUpdateButton(plan);
                addRemovedRows();
                addDefault();
            }
        }
    }

    /** The post may come on another day. A stored row is never blank. */
    private void addDefault() {
        if (field.links().postsItsDefault) {
            String name = plan.name(WireNames.DEFAULT);
            plan.formSlot((form, out) -> {
                if (form.rowKey() == null) {
                    String shown = Objects.requireNonNullElse(
                            form.state(field).details().parts().get(WireNames.DEFAULT),
                            form.context().defaults(field).get(0));
                    out.markup(settings.html().hidden(name, shown).toString());
                }
            });
        }
    }

    private void addRemovedRows() {
        if (kind.repeatsFields()) {
            String name = plan.name(WireNames.REMOVED);
            plan.formSlot((form, out) -> form.state(field)
                    .details()
                    .removedRows()
                    .forEach(key -> out.markup(settings.html().hidden(name, key).toString())));
        }
    }

    private void caption(String markup) {
        if (!markup.isEmpty()) {
            conditionally(() -> plan.markup(markup));
        }
    }

    /** Piece by piece there is no container to hide, so each piece brings one. */
    private void conditionally(Runnable content) {
        boolean wrapped = field.isConditional() && !settings.isDisplay();
        if (wrapped) {
            ScriptHooks.openConditional(plan, settings.html().element("div").addClass("diva-piece"));
        }
        content.run();
        plan.markup(wrapped ? "</div>" : "");
    }

    private void input() {
        Element wrapper = settings.html().element("div");
        if (settings.isDisplay() && kind.isInput()) {
            wrapper.attr("id", plan.id()).addClass(settings.classes(Theme.Part.VALUE));
            plan.markup(wrapper.startTag());
        } else if (kind.appearance().isGroup() && !field.isHidden()) {
            wrapper.attr("role", kind.appearance().groupRole());
            ScriptHooks.open(plan, asGroup(wrapper).flag("data-diva-piece", ScriptHooks.reacts(field)));
        } else if (ScriptHooks.reacts(field) && !field.isHidden()) {
            ScriptHooks.open(plan, wrapper.addClass("diva-piece").flag("data-diva-piece", true));
        } else {
            control();
            return;
        }
        control();
        plan.markup("</div>");
    }

    /** Whether {@code width} and {@code height} need a box, since the field is more than one control. */
    public static boolean needsBox(FormField field) {
        return (field.keys().has(Key.WIDTH) || field.keys().has(Key.HEIGHT))
                && (field.kind().appearance().isGroup() || !field.kind().isInput())
                && !field.kind().appearance().sizesItself();
    }

    private void sized(Runnable content) {
        if (!needsBox(field) || (plan.isDisplay() && kind.isInput())) {
            content.run();
            return;
        }
        Element box = Sizes.box(plan.html().element("div"), field);
        if (!kind.isInput() && field.keys().has(Key.HEIGHT)) {
            // It may hold nothing that takes the focus, and the keyboard must still scroll it.
            box.attr("tabindex", "0")
                    .attr("role", "group")
                    .attr("aria-label", plan.label().isEmpty() ? null : plan.label());
        }
        plan.markup(box.startTag());
        content.run();
        plan.markup(box.endTag());
    }
}
