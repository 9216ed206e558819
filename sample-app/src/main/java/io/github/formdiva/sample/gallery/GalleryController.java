package io.github.formdiva.sample.gallery;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.sample.page.BoundValue;
import io.github.formdiva.sample.page.FormSources;
import io.github.formdiva.web.FormHelper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** A page for each form named {@code gallery-<type>}. It binds to an empty map and stores nothing. */
@Controller
class GalleryController {

    private static final String PREFIX = "gallery-";

    /** Without a dot, which leaves the gallery's static files to Spring. */
    private static final String PAGE = "/gallery/{type:[\\w-]+}";

    private final DivaForms catalog;
    private final FormHelper forms;
    private final FormSources sources;
    private final Map<String, FormDiva> plainForms = new ConcurrentHashMap<>();

    GalleryController(DivaForms catalog, FormHelper forms, FormSources sources) {
        this.catalog = catalog;
        this.forms = forms;
        this.sources = sources;
    }

    @ModelAttribute("types")
    List<String> types() {
        return catalog.names().stream()
                .filter(name -> name.startsWith(PREFIX))
                .map(name -> name.substring(PREFIX.length()))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    @GetMapping("/gallery")
    String index() {
        return "gallery-index";
    }

    @GetMapping(PAGE)
    String show(@PathVariable String type, @RequestParam(defaultValue = "") String theme, Model model) {
        return page(type, forms.generate(form(type, theme)), model);
    }

    @PostMapping(PAGE)
    String submit(@PathVariable String type, @RequestParam(defaultValue = "") String theme, Model model) {
        FormDiva form = form(type, theme);
        var submission = forms.bind(form, new HashMap<String, Object>());
        model.addAttribute("bound", BoundValue.of(submission, forms.dataValues(form, null)));
        return page(type, submission.form(), model);
    }

    private String page(String type, RenderedForm form, Model model) {
        model.addAttribute("form", form).addAttribute("source", sources.of(PREFIX + type));
        return "gallery";
    }

    private FormDiva form(String type, String theme) {
        if (!catalog.names().contains(PREFIX + type)) {
            throw new NoSuchElementException("The gallery has no type " + type);
        }
        FormDiva form = catalog.get(PREFIX + type);
        return theme.equals("plain")
                ? plainForms.computeIfAbsent(
                        type,
                        key -> form.derive("plain-" + key).set("theme", "plain").build())
                : form;
    }
}
