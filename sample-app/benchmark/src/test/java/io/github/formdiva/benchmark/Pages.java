package io.github.formdiva.benchmark;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** One whole page, written both ways. */
@Controller
class Pages {

    private final Workload workload;
    private final Map<String, Object> options;
    private final FormDiva form;
    private final FormHelper forms;

    Pages(Workload workload, FormDiva form, FormHelper forms) {
        this.workload = workload;
        this.options = workload.model();
        this.form = form;
        this.forms = forms;
    }

    @GetMapping("/thymeleaf")
    String withFields(Model model) {
        model.addAllAttributes(options);
        return "page";
    }

    @GetMapping("/diva")
    String withDiva(Model model) {
        model.addAttribute("signup", workload.signup()).addAttribute("form", forms.generate(form, workload.signup()));
        return "page";
    }
}
