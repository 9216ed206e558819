package io.github.formdiva.render.markup;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.compat.ExtraAttributes;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.kind.ControlType;
import io.github.formdiva.model.kind.RuleAttributes;
import io.github.formdiva.state.FieldState.Flag;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.PropertyPath;
import io.github.formdiva.widget.Sizes;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the element for {@link Widget.Plan#control}, with its name, classes, rules, size and ARIA. */
public final class ControlBuilder {

    private static final Set<String> NEVER_AUTHORED = Set.of("type", "id", "value", "checked");

    private final MarkupPlan plan;
    private final FormField field;
    private final String type;
    private final ControlType control;
    private final boolean isInGroup;
    private final Element element;

    public ControlBuilder(MarkupPlan plan, String name) {
        this.plan = plan;
        this.field = plan.field();
        this.type = name;
        this.control = ControlType.of(name);
        this.isInGroup = field.kind().appearance().isGroup() && !control.isHidden();
        Html html = plan.html();
        this.element = control.isInput() ? html.element("input").attr("type", name) : html.element(name);
    }

    public Element build() {
        if (control.isPosted()) {
            element.attr("name", plan.name());
        }
        if (!isInGroup) {
            element.attr("id", plan.id());
        }
        if (!control.isPosted() || control.isHidden()) {
            element.addClass(control.isPosted() ? null : field.keys().text(Key.CLASS));
            field.attributes().forEach(this::addAuthored);
            return element;
        }
        element.addClass(classes());
        addStates();
        RuleAttributes rules = field.kind().attributes(plan::attribute);
        boolean isRequired = field.kind().isRequired() || plan.has(Flag.REQUIRED);
        if (isRequired && !plan.has(Flag.SECRET_STORED) && !plan.has(Flag.WAITING)) {
            rules.addRequired(element, control, plan.isConditional() || field.isRequiredAtTimes());
        }
        addPlaceholder();
        rules.addRules(element, control);
        addSize();
        if ((control.isLeftToRight() || field.kind().amounts() != null)
                && plan.settings().texts().isRightToLeft()) {
            element.attr("dir", "ltr");
        }
        addAria();
        field.attributes().forEach((name, value) -> {
            if (!ExtraAttributes.actsAsKey(name)) {
                addAuthored(name, value);
            }
        });
        if (control.takes(Key.PATTERN) && field.keys().has(Key.PATTERN)) {
            addPatternTitle();
        }
        return element;
    }

    private @Nullable String classes() {
        String own = field.keys().text(Key.CLASS);
        Form form = plan.settings().form();
        if (own != null) {
            return own;
        }
        if (form.replacesTheme(Key.INPUT_CLASS) && control.takes(Key.INPUT_CLASS)) {
            return form.inputClass();
        }
        String ofType = form.theme().controlClasses(type);
        return ofType != null ? ofType : plan.classes(control.themePart());
    }

    /** A browser shows the title with its own error for the pattern, which says nothing of what is wanted. */
    private void addPatternTitle() {
        FormTexts texts = plan.settings().texts();
        String title = texts.title(field);
        PropertyPath.Destination model = field.model();
        if (title == null && texts.declaredError(field, "pattern") != null) {
            title = texts.error(field, InputError.of("pattern"));
        } else if (title == null && model != null && field.isFromModel(Key.PATTERN)) {
            title = model.metadata().patternMessage(texts.locale());
        }
        if (title != null) {
            element.attr("title", title);
        }
    }

    private void addStates() {
        boolean readonly = field.keys().flag(Key.READONLY, false);
        if (field.keys().flag(Key.DISABLED, false) || (readonly && control.ignoresReadonly())) {
            element.flag("disabled", true);
        }
        if (readonly && (!control.ignoresReadonly() || field.attributes().containsKey("readonly"))) {
            element.flag("readonly", true);
        } else if ((plan.has(Flag.CONCEALED) || plan.has(Flag.IN_CONCEALED_ROW)) && !control.ignoresReadonly()) {
            // An invalid value that nobody can see would block the form; read-only, it is posted but not checked.
            element.flag("readonly", true).flag("data-diva-concealed", true);
        }
    }

    private void addPlaceholder() {
        if (control.takes(Key.PLACEHOLDER)
                && (plan.has(Flag.PLACEHOLDER) || plan.settings().form().keepsPlaceholders())) {
            String placeholder = plan.translated("placeholder");
            element.attr("placeholder", placeholder == null || placeholder.isEmpty() ? null : placeholder);
        }
    }

    private void addSize() {
        String width = field.keys().text(Key.WIDTH);
        String height = field.keys().text(Key.HEIGHT);
        String widthAttribute = control.widthAttribute();
        String heightAttribute = control.heightAttribute();
        if (width != null && widthAttribute != null) {
            element.attr(widthAttribute, width)
                    .addClass(control.countsCharacters() ? plan.classes(Theme.Part.SIZED_CONTROL) : null);
        } else if (width != null && !isInGroup && !control.isTickable() && field.get("src") == null) {
            element.addClass(Sizes.width(field));
        }
        if (height != null && heightAttribute != null) {
            element.attr(heightAttribute, height);
        }
    }

    private void addAria() {
        if (control.takesAlt()) {
            element.attr("alt", plan.label());
        }
        if (plan.has(Flag.INVALID) && !control.isButton()) {
            element.attr("aria-invalid", "true").addClass(plan.classes(Theme.Part.INVALID_CONTROL));
        }
        if (!isInGroup) {
            element.attr("aria-describedby", new Captions(plan).describedBy());
            if (field.isUnlabelled() && !control.isButton()) {
                element.attr("aria-label", plan.label());
            }
        }
    }

    private void addAuthored(String name, String value) {
        if (name.equals("class")) {
            element.addClass(value);
        } else if (name.equals("aria-describedby")) {
            String ours = isInGroup || control.isHidden() ? null : new Captions(plan).describedBy();
            element.attr(name, ours == null ? value : ours + " " + value);
        } else if (!NEVER_AUTHORED.contains(name)) {
            if (ExtraAttributes.isBoolean(name)) {
                element.flag(name, true);
            } else {
                element.attr(name, value);
            }
        }
    }
}
