package io.github.formdiva.render;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.field.Condition;
import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FieldState.Mark;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.WireNames;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What makes a field react: attributes that the script reads, and buttons that do the same without it. */
final class Reactions {

    private Reactions() {}

    /** Whether the script watches, hides or replaces the field. */
    static boolean reacts(FormField field) {
        return field.isConditional() || !field.dependsOn().isEmpty() || isLive(field) || hasButtons(field);
    }

    static boolean hasButtons(FormField field) {
        return field.is(Widget.Trait.SUBMITS) || needsUpdateButton(field);
    }

    private static boolean isLive(FormField field) {
        return field.keys().flag(Key.LIVE, false)
                && field.hasValue()
                && field.isEditable()
                && !field.isHidden()
                && !field.is(Widget.Trait.BUTTON);
    }

    private static boolean needsUpdateButton(FormField field) {
        return !field.dependents().isEmpty() && field.isEditable() && !field.isHidden();
    }

    /** Enter in a text field presses a form's first submit button, so that one must save. */
    static String guard(Html html) {
        return html.isXml()
                ? "<button type=\"submit\" class=\"diva-default\" tabindex=\"-1\" aria-hidden=\"true\" hidden=\"hidden\"></button>"
                : "<button type=\"submit\" class=\"diva-default\" tabindex=\"-1\" aria-hidden=\"true\" hidden></button>";
    }

    static String updateButton(FieldCompiler plan) {
        return needsUpdateButton(plan.field())
                ? plan.button(WireNames.REFRESH, plan.message("update"))
                        .addClass("diva-update")
                        .toString()
                : "";
    }

    /** Adds the start tag of the element that holds the field's control. */
    static void open(FieldCompiler plan, Element container) {
        FormField field = plan.field();
        if (reacts(field) && !plan.isDisplay()) {
            container.attr("data-diva-field", plan.name()).flag("data-diva-live", isLive(field));
            if (!field.dependsOn().isEmpty()) {
                String prefix = plan.fieldPlan().scope().prefix();
                container.attr(
                        "data-diva-depends-on",
                        json(field.dependsOn().stream()
                                .map(other -> prefix + other.name())
                                .toList()));
            }
        }
        openConditional(plan, container);
    }

    /** Adds the start tag of an element that shows only while the field does. */
    static void openConditional(FieldCompiler plan, Element container) {
        if (!plan.field().isConditional() || plan.isDisplay()) {
            plan.markup(container.startTag());
            return;
        }
        List<Condition> conditions = new ArrayList<>();
        for (FormField field = plan.field(); field != null; field = field.parent()) {
            conditions.addAll(field.conditions());
        }
        String prefix = plan.fieldPlan().scope().prefix();
        plan.markup(container.flag("hidden", plan.has(Mark.CONCEALED)).openStartTag() + " data-diva-show-when=\"");
        plan.stateSlot((state, out) -> out.text(conditions.stream()
                .map(condition -> json(condition, prefix, state.scope().state(condition.field())))
                .collect(Collectors.joining(",", "[", "]"))));
        plan.markup("\">");
    }

    /**
     * {@code kept} is the verdict on the stored value, which counts while the other field is itself not shown. A field
     * that this user cannot change is not named.
     */
    private static String json(Condition condition, String prefix, FieldState other) {
        FormField field = condition.field();
        if (other.isDenied() || !field.isEditable()) {
            return "{\"kept\":" + condition.holdsFor(other.effectiveTexts()) + "}";
        }
        return "{\"name\":" + json(prefix + field.name()) + ",\"values\":" + json(condition.texts()) + ",\"kept\":"
                + condition.holdsFor(other.storedTexts()) + "}";
    }

    private static String json(List<String> texts) {
        return texts.stream().map(Reactions::json).collect(Collectors.joining(",", "[", "]"));
    }

    private static String json(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted.append(c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
        }
        return quoted.append('"').toString();
    }
}
