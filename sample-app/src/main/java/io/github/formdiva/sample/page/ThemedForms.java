package io.github.formdiva.sample.page;

import io.github.formdiva.FormDiva;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import org.springframework.ui.Model;

/** Lets a page show its form in any of the built-in themes. A real application sets {@code diva.theme} once. */
@Component
public class ThemedForms {
    private static final List<String> THEMES =
            List.of("diva", "bootstrap5", "bootstrap5-horizontal", "daisyui", "plain");

    private final Map<String, FormDiva> derived = new ConcurrentHashMap<>();

    /** The form itself, if there is no such theme. */
    public FormDiva of(FormDiva form, String theme) {
        return THEMES.contains(theme)
                ? derived.computeIfAbsent(
                        theme + "-" + form.name(),
                        name -> form.derive(name).set("theme", theme).build())
                : form;
    }

    /** Tells the templates which themes there are, and whose stylesheet to load. */
    public void addTo(Model model, String theme) {
        model.addAttribute("themes", THEMES).addAttribute("theme", THEMES.contains(theme) ? theme : "bootstrap5");
    }
}
