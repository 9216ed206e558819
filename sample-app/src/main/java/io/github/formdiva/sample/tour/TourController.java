package io.github.formdiva.sample.tour;

import io.github.formdiva.Choice;
import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.sample.page.BoundValue;
import io.github.formdiva.sample.page.FormSources;
import io.github.formdiva.web.FormHelper;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** Renders each step's form. A post is checked and its values are shown, but nothing is stored. */
@Controller
class TourController {

    private final DivaForms catalog;
    private final FormHelper forms;
    private final FormSources sources;
    private final TalkRepository talks;

    TourController(DivaForms catalog, FormHelper forms, FormSources sources, TalkRepository talks) {
        this.catalog = catalog;
        this.forms = forms;
        this.sources = sources;
        this.talks = talks;
    }

    @GetMapping("/")
    String start() {
        return "redirect:/tour/blank";
    }

    @GetMapping("/tour/{path}")
    String show(@PathVariable String path, Model model) {
        Step step = Step.at(path);
        FormDiva form = catalog.get(step.form());
        switch (step) {
            case BLANK, DERIVED, FILE -> model.addAttribute("form", forms.generate(form));
            case PREFILL -> model.addAttribute("form", forms.prefill(form, Map.of("name", "Demo Customer")));
            case ENTITY -> model.addAttribute("form", forms.generate(form, talk()));
            case OPTIONS -> model.addAttribute("form", forms.generate(form, null, options(step)));
            case VALUES -> model.addAttribute("values", forms.dataValues(form, talk()));
        }
        return page(step, model);
    }

    @PostMapping("/tour/{path}")
    String submit(@PathVariable String path, Model model) {
        Step step = Step.at(path);
        FormDiva form = catalog.get(step.form());
        Object target = step == Step.ENTITY ? talk() : new HashMap<String, Object>();
        var submission = forms.bind(form, target, options(step));
        model.addAttribute("form", submission.form());
        model.addAttribute("bound", BoundValue.of(submission, forms.dataValues(form, null)));
        return page(step, model);
    }

    private Talk talk() {
        return talks.findFirstByOrderById();
    }

    /** As a {@code Choice}, a title is not cut at its colon. */
    private Map<String, ?> options(Step step) {
        return step == Step.OPTIONS
                ? Map.of("talk", talks.findTitles().stream().map(Choice::of).toList())
                : Map.of();
    }

    private String page(Step step, Model model) {
        model.addAttribute("steps", Arrays.stream(Step.values()).map(Step::path).toList());
        model.addAttribute("sources", step.forms().stream().map(sources::of).toList());
        return "tour";
    }
}
