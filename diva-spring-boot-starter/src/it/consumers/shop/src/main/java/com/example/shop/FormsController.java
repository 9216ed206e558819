package com.example.shop;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import java.util.TreeMap;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;

/** Shows any form, and then what it bound. */
@Controller
class FormsController {
    private final DivaForms catalog;
    private final FormDiva aliased;
    private final FormDiva qualified;
    private final FormHelper forms;

    /** Boot has a bean named {@code error}, so that form is found by another way than {@code newsletter-short}. */
    FormsController(
            DivaForms catalog,
            @Qualifier("newsletter-short") FormDiva aliased,
            @Qualifier("error") FormDiva qualified,
            FormHelper forms) {
        this.catalog = catalog;
        this.aliased = aliased;
        this.qualified = qualified;
        this.forms = forms;
    }

    @RequestMapping("/forms/{name}")
    String form(@PathVariable String name, Model model) {
        var submission = forms.bind(catalog.get(name), new TreeMap<String, Object>());
        if (submission.isValid()) {
            model.addAttribute("result", submission.apply());
            return "thymeleaf/result";
        }
        model.addAttribute("form", submission.form());
        return "thymeleaf/whole";
    }

    @RequestMapping("/injected")
    String injected(Model model) {
        model.addAttribute("result", aliased.name() + ", " + qualified.name());
        return "thymeleaf/result";
    }
}
