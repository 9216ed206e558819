package io.github.formdiva.model.kind;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.html.Element;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field's rules as attributes, so that the browser checks what the server does. */
public record RuleAttributes(
        FieldType type, Keys keys, Map<String, String> authored, Function<Key, @Nullable String> texts) {

    private static final List<Key> BOUNDS = List.of(Key.MIN, Key.MAX, Key.STEP);
    private static final List<Key> TEXT_RULES = List.of(Key.MINLENGTH, Key.MAXLENGTH, Key.PATTERN);

    /** Adds {@code required}, where a browser can check it on this control. */
    public void addRequired(Element element, ControlType control, boolean isConditional) {
        boolean isGroup = type.has(Widget.Trait.GROUP);
        if (control.isButton()
                || (isGroup && control != ControlType.RADIO)
                || (control.isNeverEmpty() && !authored.containsKey("required"))) {
            return;
        }
        if (!isConditional) {
            element.flag("required", true);
        } else if (!isGroup && control != ControlType.FILE) {
            // Without the script, the browser would still demand it after the condition has changed.
            element.attr("aria-required", "true");
        }
    }

    /** Adds the other rules that the control takes, and any that the author wrote as an attribute. */
    public void addRules(Element element, ControlType control) {
        // With several values, 'min' and 'max' count them.
        BOUNDS.forEach(key -> add(element, key, control.takes(key) && !type.isMultiple()));
        TEXT_RULES.forEach(key -> add(element, key, control.takes(key)));
        List<String> accept = Objects.requireNonNullElse(keys.names(Key.ACCEPT), List.of());
        if (!accept.isEmpty() && (control.takes(Key.ACCEPT) || authored.containsKey("accept"))) {
            element.attr("accept", authored.getOrDefault("accept", String.join(",", accept)));
        }
        boolean multiple = control == ControlType.EMAIL
                ? keys.flag(Key.MULTIPLE, false) && !type.has(Widget.Trait.GROUP)
                : type.isMultiple();
        if (multiple && control.takes(Key.MULTIPLE)) {
            element.flag("multiple", true);
        }
    }

    private void add(Element element, Key key, boolean applies) {
        if (keys.has(key) && (applies || authored.containsKey(key.word()))) {
            element.attr(key.word(), texts.apply(key));
        }
    }
}
