package com.example.shop;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Gives a posted form, and its values, to the template in the path. */
@Controller
class EnginesController {
    private final FormDiva enginesForm;
    private final FormHelper forms;

    EnginesController(FormDiva enginesForm, FormHelper forms) {
        this.enginesForm = enginesForm;
        this.forms = forms;
    }

    @GetMapping("/engines/{engine}/{template}")
    String blank(Model model) {
        model.addAttribute("form", forms.generate(enginesForm));
        return "thymeleaf/whole";
    }

    @PostMapping("/engines/{engine}/{template}")
    String show(@PathVariable String engine, @PathVariable String template, @RequestParam String name, Model model) {
        model.addAttribute("form", forms.bind(enginesForm, new HashMap<>()).form());
        model.addAttribute("values", forms.dataValues(enginesForm, Map.of("name", name)));
        return engine + "/" + template;
    }
}
