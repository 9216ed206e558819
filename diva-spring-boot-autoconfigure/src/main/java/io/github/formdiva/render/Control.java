package io.github.formdiva.render;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Extra;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.html.Element;
import io.github.formdiva.value.WireText;
import io.github.formdiva.widget.Sizes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a control its attributes: those of the field's keys that HTML allows on it, and all that the author wrote. */
final class Control {

    private static final Set<String> TEXTS = Set.of("text", "search", "url", "tel", "email", "password");
    private static final Set<String> CHECKS = Set.of("checkbox", "radio");
    private static final Set<String> BUTTONS = Set.of("submit", "reset", "image", "button");
    private static final Set<String> OTHER_INPUTS = Set.of("color", "file", "hidden", "submit", "reset", "image");
    private static final Set<String> ELEMENTS = Set.of("textarea", "select", "button");

    /** Browsers ignore {@code readonly} on these. */
    private static final Set<String> ALWAYS_WRITABLE =
            Set.of("select", "checkbox", "radio", "range", "color", "file", "submit", "reset", "image", "button");

    private final FieldCompiler plan;
    private final FormField field;
    private final String kind;
    private final boolean isInput;
    private final boolean isInGroup;
    private final Element element;

    Control(FieldCompiler plan, String kind) {
        this.plan = plan;
        this.field = plan.field();
        this.kind = kind;
        this.isInput = TEXTS.contains(kind)
                || WireText.isMeasured(kind)
                || CHECKS.contains(kind)
                || OTHER_INPUTS.contains(kind);
        this.isInGroup = field.is(Widget.Trait.GROUP) && !kind.equals("hidden");
        this.element = isInput
                ? plan.html().element("input").attr("type", kind)
                : plan.html().element(kind);
    }

    Element element() {
        boolean isControl = isInput || ELEMENTS.contains(kind);
        if (isControl) {
            element.attr("name", plan.name());
        }
        if (!isInGroup) {
            element.attr("id", plan.id());
        }
        if (!isControl || kind.equals("hidden")) {
            element.addClass(isControl ? null : field.keys().text(Key.CLASS));
            field.attributes().forEach(this::authored);
            return element;
        }
        element.addClass(classes());
        states();
        rules();
        size();
        aria();
        field.attributes().forEach((name, value) -> {
            if (!Extra.actsAsKey(name)) {
                authored(name, value);
            }
        });
        return element;
    }

    private @Nullable String classes() {
        String own = field.keys().text(Key.CLASS);

        if (own != null) {
            return own;
        } else if (plan.style().form().replacesTheme(Key.INPUT_CLASS) && !kind.equals("button")) {
            return plan.style().form().inputClass();
        }
        return plan.classes(
                switch (kind) {
                    case "select" -> Theme.Part.SELECT;
                    case "range" -> Theme.Part.RANGE;
                    case "color" -> Theme.Part.COLOR;
                    case "checkbox", "radio" -> Theme.Part.CHECK;
                    case "submit", "reset", "image", "button" -> Theme.Part.BUTTON;
                    default -> Theme.Part.INPUT;
                });
    }

    private void states() {
        boolean readonly = field.keys().flag(Key.READONLY, false);
        boolean fixed = ALWAYS_WRITABLE.contains(kind);
        if (field.keys().flag(Key.DISABLED, false) || (readonly && fixed)) {
            element.flag("disabled", true);
        }
        if (readonly && (!fixed || isAuthored(Key.READONLY))) {
            element.flag("readonly", true);
        } else if ((plan.has(Mark.CONCEALED) || plan.has(Mark.IN_CONCEALED_ROW)) && !fixed) {
            // An invalid value that nobody can see would block the form; read-only, it is posted but not checked.
            element.flag("readonly", true).flag("data-diva-concealed", true);
        }
        if (field.isRequired() && !BUTTONS.contains(kind)) {
            required();
        }
    }

    private void required() {
        boolean oneOfSeveral = isInGroup && !kind.equals("radio");
        boolean neverEmpty = (kind.equals("range") || kind.equals("color")) && !isAuthored(Key.REQUIRED);
        if (oneOfSeveral || neverEmpty || plan.has(Mark.STORED)) {
            return;
        } else if (!plan.fieldPlan().isConditional()) {
            element.flag("required", true);
        } else if (!isInGroup && !kind.equals("file")) {
            // Without the script, the browser would still demand it after the condition has changed.
            element.attr("aria-required", "true");
        }
    }

    private void rules() {
        boolean isText = TEXTS.contains(kind);
        boolean isBounded = WireText.isMeasured(kind) && !field.isMultiple();
        boolean takesPlaceholder =
                isText || kind.equals("textarea") || kind.equals("color") || WireText.isMeasured(kind);
        if (takesPlaceholder
                && (plan.has(Mark.PLACEHOLDER) || plan.style().form().keepsPlaceholders())) {
            String placeholder = plan.translated("placeholder");
            element.attr("placeholder", placeholder == null || placeholder.isEmpty() ? null : placeholder);
        }
        rule(Key.MIN, isBounded);
        rule(Key.MAX, isBounded);
        rule(Key.STEP, isBounded);
        rule(Key.MINLENGTH, isText || kind.equals("textarea"));
        rule(Key.MAXLENGTH, isText || kind.equals("textarea"));
        rule(Key.PATTERN, isText);
        if (!field.rules().accept().isEmpty() && (kind.equals("file") || isAuthored(Key.ACCEPT))) {
            element.attr(
                    "accept",
                    field.attributes()
                            .getOrDefault(
                                    "accept", String.join(",", field.rules().accept())));
        }
        boolean several =
                kind.equals("email") ? field.keys().flag(Key.MULTIPLE, false) && !isInGroup : field.isMultiple();
        if (several && (kind.equals("select") || kind.equals("file") || kind.equals("email"))) {
            element.flag("multiple", true);
        }
    }

    private void rule(Key key, boolean fits) {
        String text = field.keys().text(key);
        if (text != null && (fits || isAuthored(key))) {
            element.attr(key.word(), text);
        }
    }

    private boolean isAuthored(Key key) {
        return field.attributes().containsKey(key.word());
    }

    private void size() {
        String width = field.keys().text(Key.WIDTH);
        String height = field.keys().text(Key.HEIGHT);
        if (kind.equals("image")) {
            element.attr("width", width).attr("height", height);
        } else if (width != null && countsCharacters(kind)) {
            element.attr(kind.equals("textarea") ? "cols" : "size", width)
                    .addClass(plan.classes(Theme.Part.SIZED_CONTROL));
        } else if (width != null && !isInGroup && !CHECKS.contains(kind) && field.get("src") == null) {
            element.addClass(Sizes.width(field));
        }
        if (height != null && (kind.equals("select") || kind.equals("textarea"))) {
            element.attr(kind.equals("select") ? "size" : "rows", height);
        }
    }

    /** Whether HTML has an attribute for the width of this kind of control. */
    static boolean countsCharacters(String kind) {
        return TEXTS.contains(kind) || kind.equals("textarea");
    }

    private void aria() {
        if (kind.equals("image")) {
            element.attr("alt", plan.label());
        }
        if (plan.has(Mark.INVALID) && !BUTTONS.contains(kind)) {
            element.attr("aria-invalid", "true").addClass(plan.classes(Theme.Part.INVALID_CONTROL));
        }
        if (!isInGroup) {
            element.attr("aria-describedby", new Captions(plan).describedBy());
            if (field.isUnlabelled() && !BUTTONS.contains(kind)) {
                element.attr("aria-label", plan.label());
            }
        }
    }

    private void authored(String name, String value) {
        if (name.equals("class")) {
            element.addClass(value);
        } else if (name.equals("aria-describedby")) {
            String ours = isInGroup || kind.equals("hidden") ? null : new Captions(plan).describedBy();
            element.attr(name, ours == null ? value : ours + " " + value);
        } else if (Extra.isBoolean(name) && !name.equals("checked")) {
            element.flag(name, true);
        } else if (!Set.of("type", "id", "value", "checked").contains(name)) {
            element.attr(name, value);
        }
    }
}
