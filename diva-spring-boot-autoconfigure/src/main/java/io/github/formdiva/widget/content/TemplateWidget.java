package io.github.formdiva.widget.content;

import io.github.formdiva.html.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A fragment that the application's own template engine renders. Data never chooses the template. */
final class TemplateWidget extends ContentWidget {

    private final BiFunction<String, Map<String, ?>, String> views;

    TemplateWidget(BiFunction<String, Map<String, ?>, String> views) {
        super(List.of("template"), List.of("template", "variables"), Trait.CONTENT);
        this.views = views;
    }

    @Override
    public void compile(Field field, Plan plan) {
        String view = viewName(field);
        Map<String, Object> constants = new HashMap<>(Map.of("id", plan.id(), "display", plan.isDisplay()));
        Object variables = field.get("variables");
        if (variables instanceof Map<?, ?> map) {
            map.forEach((name, value) -> constants.put(
                    name.toString(), Objects.requireNonNullElse(plan.translated("variables." + name), value)));
        } else if (variables != null) {
            throw field.mistake("variables", "'variables' is not a map.", "Write it as in {title: Terms}.");
        }
        Element container = plan.control("div");
        plan.markup(container.startTag()).slot((state, out) -> {
            Map<String, @Nullable Object> model = new HashMap<>(constants);
            model.put("value", state.value());
            out.markup(views.apply(view, model));
        });
        plan.markup(container.endTag());
    }

    private static String viewName(Field field) {
        String view = field.text(field.get("template") != null ? "template" : "name");
        if (view == null || view.isBlank()) {
            throw field.mistake("template", "The field names no template.", "Add 'template' with the name of a view.");
        } else if (view.startsWith("redirect:") || view.startsWith("forward:")) {
            throw field.mistake("template", "'" + view + "' would leave the page.", "Name a template.");
        }
        return view;
    }
}
