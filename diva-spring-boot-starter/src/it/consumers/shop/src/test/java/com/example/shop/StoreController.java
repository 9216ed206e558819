package com.example.shop;

import io.github.formdiva.DivaForms;
import io.github.formdiva.web.FormHelper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.multipart.MultipartFile;

/** Keeps what it saves, with the text of a receipt in place of the file. */
@Controller
class StoreController {
    final List<Map<String, Object>> saved = new ArrayList<>();

    private final DivaForms catalog;
    private final FormHelper forms;

    StoreController(DivaForms catalog, FormHelper forms) {
        this.catalog = catalog;
        this.forms = forms;
    }

    @GetMapping("/stored/{name}")
    String show(@PathVariable String name, Model model) {
        model.addAttribute("form", forms.generate(catalog.get(name)));
        return "thymeleaf/whole";
    }

    @PostMapping("/stored/{name}")
    String save(@PathVariable String name, Model model) throws IOException {
        var submission = forms.bind(catalog.get(name), new TreeMap<String, Object>());
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "thymeleaf/whole";
        }
        Map<String, Object> values = submission.apply();
        if (values.get("receipt") instanceof MultipartFile file) {
            values.put("receipt", new String(file.getBytes(), StandardCharsets.UTF_8));
        }
        saved.add(values);
        return "redirect:/stored/{name}?saved=" + saved.size();
    }
}
