package io.github.formdiva.sample.reseller;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.sample.page.FormSources;
import io.github.formdiva.sample.page.ThemedForms;
import io.github.formdiva.web.FormHelper;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Nothing here knows of steps: each page but the last is a submission that is not valid. */
@Controller
class ApplicationController {
    private final FormDiva applicationForm;
    private final FormHelper forms;
    private final ApplicationRepository applications;
    private final FormSources sources;
    private final ThemedForms themed;

    ApplicationController(
            FormDiva applicationForm,
            FormHelper forms,
            ApplicationRepository applications,
            FormSources sources,
            ThemedForms themed) {
        this.applicationForm = applicationForm;
        this.forms = forms;
        this.applications = applications;
        this.sources = sources;
        this.themed = themed;
    }

    @GetMapping("/applications/new")
    String blank(@RequestParam(defaultValue = "") String theme, Model model) {
        return page(forms.generate(themed.of(applicationForm, theme)), theme, model);
    }

    @PostMapping("/applications/new")
    String create(@RequestParam(defaultValue = "") String theme, Model model) {
        var submission = forms.bind(themed.of(applicationForm, theme), Application.class);
        if (!submission.isValid()) {
            return page(submission.form(), theme, model);
        }
        return "redirect:/applications/" + applications.save(submission.apply()).getId();
    }

    @GetMapping("/applications/{id}")
    String receipt(@PathVariable UUID id, Model model) {
        model.addAttribute(
                "form", forms.display(applicationForm, applications.findById(id).orElseThrow()));
        return "application-receipt";
    }

    private String page(RenderedForm form, String theme, Model model) {
        themed.addTo(model, theme);
        model.addAttribute("form", form).addAttribute("source", sources.of(applicationForm.name()));
        return "application";
    }
}
