package io.github.formdiva.moving.moved;

import io.github.formdiva.FormDiva;
import io.github.formdiva.moving.club.Rider;
import io.github.formdiva.moving.club.Riders;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
public class RiderController {

    private final Riders riders;
    private final FormHelper forms;
    private final FormDiva riderForm;

    RiderController(Riders riders, FormHelper forms, FormDiva riderForm) {
        this.riders = riders;
        this.forms = forms;
        this.riderForm = riderForm;
    }

    @ModelAttribute
    Rider rider(@PathVariable(required = false) Long id) {
        return id == null ? new Rider() : riders.findById(id).orElseThrow();
    }

    @GetMapping({"/riders/new", "/riders/{id}"})
    String edit(@ModelAttribute(binding = false) Rider rider, Model model) {
        model.addAttribute("form", forms.generate(riderForm, rider));
        return "rider";
    }

    @PostMapping({"/riders/new", "/riders/{id}"})
    String save(@ModelAttribute(binding = false) Rider rider, Model model) {
        var submission = forms.bind(riderForm, rider);
        if (!submission.isValid()) {
            submission.addTo(model, "rider");
            return "rider";
        }
        return "redirect:/riders/" + riders.save(submission.apply()).getId();
    }
}
