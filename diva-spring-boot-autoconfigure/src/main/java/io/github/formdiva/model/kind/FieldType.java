package io.github.formdiva.model.kind;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.compat.ExtraAttributes;
import io.github.formdiva.model.rule.Amounts;
import io.github.formdiva.model.rule.RuleParser;
import io.github.formdiva.model.rule.TextRules;
import io.github.formdiva.value.Syntax;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A widget's traits and input type, as they apply to one field. It chooses the field's {@link Kind}. */
public record FieldType(
        Widget widget, Set<Widget.Trait> traits, ControlType control, boolean isHidden, boolean isMultiple) {

    public static FieldType of(Widget widget, Keys keys, boolean listedHidden, boolean typeIsFromModel) {
        Set<Widget.Trait> traits = EnumSet.noneOf(Widget.Trait.class);
        traits.addAll(widget.traits());
        ControlType control = ControlType.of(widget.inputType());
        boolean hidden = listedHidden || control.isHidden();
        if (hidden && typeIsFromModel && (control == ControlType.TIME || control == ControlType.DATETIME_LOCAL)) {
            // No browser control rewrites it, so a timestamp can keep its zone and all its digits.
            control = ControlType.TEXT;
        }
        boolean namesOptions = keys.has(Key.VALUES) || keys.has(Key.CHOICES);
        if (namesOptions && control.isHidden()) {
            traits.add(Widget.Trait.OPTIONS);
        } else if (namesOptions && control == ControlType.CHECKBOX && !traits.contains(Widget.Trait.OPTIONS)) {
            Collections.addAll(traits, Widget.Trait.OPTIONS, Widget.Trait.MULTIPLE, Widget.Trait.GROUP);
        }
        boolean isList = traits.contains(Widget.Trait.OPTIONS) && !widget.type().equals("radio");
        boolean mayBeMultiple = isList || control == ControlType.FILE;
        boolean multiple = traits.contains(Widget.Trait.MULTIPLE) || (mayBeMultiple && keys.flag(Key.MULTIPLE, false));
        return new FieldType(widget, traits, control, hidden, multiple);
    }

    /** Whether the widget's fields are looked up in the {@code model}. */
    public static boolean hasProperty(Widget widget) {
        Set<Widget.Trait> traits = widget.traits();
        return !traits.contains(Widget.Trait.LAYOUT)
                && !traits.contains(Widget.Trait.CONTENT)
                && !traits.contains(Widget.Trait.BUTTON);
    }

    public static boolean nestsOptions(Widget widget) {
        return widget.traits().contains(Widget.Trait.NESTED);
    }

    public static boolean holdsRows(@Nullable Widget widget) {
        return widget != null && widget.traits().contains(Widget.Trait.ROWS);
    }

    /** The widget for a field that has options: the type {@code checkbox} becomes a group of them. */
    public static Widget withOptions(Widget widget, Function<String, @Nullable Widget> widgets) {
        boolean isLoneBox = widget.type().equals("checkbox") && !widget.traits().contains(Widget.Trait.OPTIONS);
        return isLoneBox ? Objects.requireNonNull(widgets.apply("checkboxes")) : widget;
    }

    /** The {@code default} that the author's attributes give. */
    public Map<Key, String> defaultFrom(ExtraAttributes extra) {
        return extra.asDefault(control == ControlType.CHECKBOX, has(Widget.Trait.GROUP));
    }

    /** Parses the field's rules. {@code attributes} are the author's, and {@code fromModel} the model's keys. */
    public Kind kind(RuleParser parser, Map<String, String> attributes, Set<Key> fromModel) {
        // For every kind, since a wrong pattern is a mistake even where it does not apply.
        TextRules text = TextRules.parse(parser, fromModel.contains(Key.PATTERN));
        Kind.Definition definition = new Kind.Definition(this, parser, attributes, fromModel, text.patternAttribute());
        if (has(Widget.Trait.LAYOUT)) {
            return new LayoutKind(definition);
        } else if (has(Widget.Trait.CONTENT)) {
            return new ContentKind(definition);
        } else if (has(Widget.Trait.ROWS)) {
            return new RowsKind(definition);
        } else if (control == ControlType.FILE) {
            return new FileKind(definition);
        } else if (control == ControlType.PASSWORD) {
            return new PasswordKind(definition, text);
        } else if (has(Widget.Trait.BUTTON)) {
            return new ButtonKind(definition);
        } else if (has(Widget.Trait.OPTIONS)) {
            return new ChoiceKind(definition);
        } else if (control == ControlType.CHECKBOX) {
            return new CheckboxKind(definition);
        }
        return syntax().isMeasured() ? new MeasuredKind(definition, text) : new TextKind(definition, text);
    }

    public Syntax syntax() {
        return isMoney() ? Syntax.NUMBER : Syntax.of(control.htmlName());
    }

    public boolean isMoney() {
        return widget instanceof Amounts.Holder;
    }

    boolean has(Widget.Trait trait) {
        return traits.contains(trait);
    }

    /** Whether {@code min} and {@code max} count items. */
    public boolean isCounted() {
        return isMultiple || has(Widget.Trait.ROWS);
    }
}
