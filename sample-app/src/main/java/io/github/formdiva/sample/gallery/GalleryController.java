package io.github.formdiva.sample.gallery;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.sample.page.BoundValue;
import io.github.formdiva.sample.page.FormSources;
import io.github.formdiva.sample.page.ThemedForms;
import io.github.formdiva.web.FormHelper;
import java.util.HashMap;
import java.util.List;
import java.util.NoSuchElementException;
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
    private final ThemedForms themed;

    GalleryController(DivaForms catalog, FormHelper forms, FormSources sources, ThemedForms themed) {
        this.themed = themed;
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
        return page(type, theme, forms.generate(form(type, theme)), model);
    }

    @PostMapping(PAGE)
    String submit(@PathVariable String type, @RequestParam(defaultValue = "") String theme, Model model) {
        FormDiva form = form(type, theme);
        var submission = forms.bind(form, new HashMap<String, Object>());
        model.addAttribute("bound", BoundValue.of(submission, forms.dataValues(form, null)));
        return page(type, theme, submission.form(), model);
    }

    private String page(String type, String theme, RenderedForm form, Model model) {
        themed.addTo(model, theme);
        model.addAttribute("form", form).addAttribute("source", sources.of(PREFIX + type));
        return "gallery";
    }

    private FormDiva form(String type, String theme) {
        if (!catalog.names().contains(PREFIX + type)) {
            throw new NoSuchElementException("The gallery has no type " + type);
        }
        return themed.of(catalog.get(PREFIX + type), theme);
    }
}
