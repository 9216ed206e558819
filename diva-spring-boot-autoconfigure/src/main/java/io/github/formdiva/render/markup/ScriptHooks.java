package io.github.formdiva.render.markup;

import io.github.formdiva.definition.Key;
import io.github.formdiva.html.Element;
import io.github.formdiva.html.Html;
import io.github.formdiva.model.Condition;
import io.github.formdiva.model.Conditions;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.WireNames;
import io.github.formdiva.state.FieldState.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What makes a field react: attributes that the script reads, and buttons that do the same without it. */
public final class ScriptHooks {

    private ScriptHooks() {}

    /** Whether the script watches, hides or replaces the field. */
    public static boolean reacts(FormField field) {
        return field.isConditional()
                || field.isRequiredAtTimes()
                || !field.dependsOn().isEmpty()
                || isLive(field)
                || hasButtons(field);
    }

    public static boolean hasButtons(FormField field) {
        return field.kind().appearance().hasSubmitButtons() || needsUpdateButton(field);
    }

    /** A check uploads no file, and rows leave it to the fields inside. */
    private static boolean isLive(FormField field) {
        return field.keys().flag(Key.LIVE, false)
                && field.isEditable()
                && !field.isHidden()
                && field.kind().hasOwnValue()
                && field.kind().hasProperty()
                && !field.kind().appearance().needsMultipart();
    }

    private static boolean needsUpdateButton(FormField field) {
        return field.isEditable() && !field.isHidden() && field.links().updatesItsPage;
    }

    /** Enter in a text field presses a form's first submit button, so that one must save. */
    public static String defaultButton(Html html) {
        return "<button type=\"submit\" class=\"diva-default\" tabindex=\"-1\" aria-hidden=\"true\" "
                + (html.isXml() ? "hidden=\"hidden\"" : "hidden") + "></button>";
    }

    /** The marker of {@code warn_unsaved}. A post that is shown again is unsaved before anything more is typed. */
    public static String unsavedWarning(PageSettings settings, boolean isUnsaved) {
        return settings.html()
                .element("input")
                .attr("type", "hidden")
                .attr("data-diva-warn-unsaved", settings.texts().message("unsaved"))
                .flag("data-diva-unsaved", isUnsaved)
                .toString();
    }

    static void addUpdateButton(MarkupPlan plan) {
        if (!needsUpdateButton(plan.field())) {
            return;
        }
        String text = plan.message("update");
        Element button = plan.button(WireNames.REFRESH, text)
                .attr("aria-label", text + ": " + plan.label())
                .addClass("diva-update")
                .flag("data-diva-update", true);
        String plain = button.toString();
        String pressed = button.flag("autofocus", true).toString();
        plan.slot(
                (state, out) -> out.markup(WireNames.REFRESH.equals(state.part(WireNames.PRESSED)) ? pressed : plain));
    }

    /** Adds the start tag of the element that holds the field's control. */
    static void open(MarkupPlan plan, Element container) {
        FormField field = plan.field();
        if (reacts(field) && !plan.isDisplay()) {
            container.attr("data-diva-field", plan.name()).attr("data-diva-id", plan.id());
            container.flag("data-diva-live", isLive(field));
            container.flag("data-diva-get", plan.settings().form().isGet());
            if (isRefreshed(field)) {
                List<String> names = field.dependsOn().stream()
                        .filter(FormField::isEditable)
                        .map(plan::nameOf)
                        .toList();
                container.attr("data-diva-depends-on", ConditionJson.texts(names));
                container.attr("data-diva-updated", plan.message("updated", plan.label()));
            }
            if (isRefreshed(field) || field.kind().appearance().hasActionButtons()) {
                container.attr("data-diva-failed", plan.message("failed"));
            }
            if (isLive(field)) {
                addComparedNames(plan, container);
            }
            if (field.showWhen().all().findAny().isPresent() && !plan.label().isEmpty()) {
                container.attr("data-diva-shown", plan.message("shown", plan.label()));
                container.attr("data-diva-gone", plan.message("gone", plan.label()));
            }
        }
        openConditional(
                plan, container, field.isRequiredAtTimes() && field.isEditable() && !plan.has(Flag.SECRET_STORED));
    }

    /** A change to one of these may mend the field's error. */
    private static void addComparedNames(MarkupPlan plan, Element container) {
        FormField field = plan.field();
        List<String> names = Stream.of(
                        field.links().must.stream().flatMap(Condition::fields),
                        field.requiredWhen().fields(),
                        Stream.ofNullable(field.links().unique).flatMap(key -> key.fields().stream()))
                .flatMap(fields -> fields)
                .filter(other -> !other.equals(field) && other.access().isEmpty())
                .distinct()
                .map(plan::nameOf)
                .toList();
        container.attr("data-diva-compares", names.isEmpty() ? null : ConditionJson.texts(names));
    }

    private static boolean isRefreshed(FormField field) {
        return !field.dependsOn().isEmpty() && field.kind().hasOwnValue();
    }

    /** Adds the start tag of an element that shows only while the field does. */
    static void openConditional(MarkupPlan plan, Element container) {
        openConditional(plan, container, false);
    }

    private static void openConditional(MarkupPlan plan, Element container, boolean marksRequired) {
        FormField own = plan.field();
        if (!(own.isConditional() || marksRequired) || plan.isDisplay()) {
            plan.markup(container.startTag());
            return;
        }
        plan.markup(container.flag("hidden", plan.has(Flag.CONCEALED)).openStartTag());
        if (own.isConditional()) {
            List<Conditions> conditions = new ArrayList<>();
            for (FormField field = own; field != null; field = field.parent()) {
                conditions.add(field.showWhen());
            }
            addConditions(plan, "data-diva-show-when", conditions);
        }
        if (marksRequired) {
            Conditions known = own.requiredWhen()
                    .without(condition -> plan.settings().form().waitsForTheEnd(own, condition));
            addConditions(plan, "data-diva-required-when", List.of(known));
        }
        plan.markup(">");
    }

    private static void addConditions(MarkupPlan plan, String attribute, List<Conditions> conditions) {
        plan.markup(" " + attribute + "=\"");
        plan.formSlot((form, out) -> out.text(new ConditionJson(plan, form).all(conditions)));
        plan.markup("\"");
    }

    /** The text as a string in JSON. */
    public static String json(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted.append(c < ' ' || c == '"' || c == '\\' ? String.format("\\u%04x", (int) c) : c);
        }
        return quoted.append('"').toString();
    }
}
