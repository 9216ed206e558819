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
import io.github.formdiva.widget.Inputs;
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

    /** A check uploads no file, and rows leave it to the fields inside. */
    private static boolean isLive(FormField field) {
        return field.keys().flag(Key.LIVE, false)
                && field.hasValue()
                && field.isEditable()
                && !field.isHidden()
                && field.rows() == null
                && !field.inputType().equals("file")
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

    static void addUpdateButton(FieldCompiler plan) {
        if (!needsUpdateButton(plan.field())) {
            return;
        }
        String text = plan.message("update");
        Element button = plan.button(WireNames.REFRESH, text)
                .attr("aria-label", text + ": " + plan.label())
                .addClass("diva-update");
        String plain = button.toString();
        String pressed = button.flag("autofocus", true).toString();
        plan.slot((state, out) -> out.markup(WireNames.REFRESH.equals(state.part(Inputs.PRESSED)) ? pressed : plain));
    }

    /** Adds the start tag of the element that holds the field's control. */
    static void open(FieldCompiler plan, Element container) {
        FormField field = plan.field();
        if (reacts(field) && !plan.isDisplay()) {
            container
                    .attr("data-diva-field", plan.name())
                    .attr("data-diva-id", plan.id())
                    .flag("data-diva-live", isLive(field));
            if (isRefreshed(field)) {
                String prefix = plan.fieldPlan().scope().prefix();
                List<String> names = field.dependsOn().stream()
                        .filter(FormField::isEditable)
                        .map(other -> prefix + other.name())
                        .toList();
                container
                        .attr("data-diva-depends-on", json(names))
                        .attr("data-diva-updated", plan.message("updated", plan.label()));
            }
            if (isRefreshed(field) || (field.is(Widget.Trait.SUBMITS) && !field.is(Widget.Trait.BUTTON))) {
                container.attr("data-diva-failed", plan.message("failed"));
            }
            if (!field.conditions().isEmpty() && !plan.label().isEmpty()) {
                container
                        .attr("data-diva-shown", plan.message("shown", plan.label()))
                        .attr("data-diva-gone", plan.message("gone", plan.label()));
            }
        }
        openConditional(plan, container);
    }

    private static boolean isRefreshed(FormField field) {
        return !field.dependsOn().isEmpty() && field.hasValue() && field.rows() == null;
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
     * that this user cannot change is not named. {@code holds} is the verdict on typed text as the page brings it.
     */
    private static String json(Condition condition, String prefix, FieldState other) {
        FormField field = condition.field();
        if (other.isDenied() || !field.isEditable()) {
            return "{\"kept\":" + condition.holdsFor(other.effectiveTexts()) + "}";
        }
        boolean isTyped = !field.hasOptions() && !field.isBox() && !field.isMultiple() && !other.isConcealed();
        return "{\"name\":" + json(prefix + field.name()) + ",\"values\":" + json(condition.texts()) + ",\"kept\":"
                + condition.holdsFor(other.storedTexts())
                + (isTyped ? ",\"holds\":" + condition.holdsFor(other.effectiveTexts()) : "") + "}";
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
