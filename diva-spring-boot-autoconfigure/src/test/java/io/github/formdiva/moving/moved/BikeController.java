package io.github.formdiva.moving.moved;

import io.github.formdiva.FormDiva;
import io.github.formdiva.moving.club.Bike;
import io.github.formdiva.moving.club.BikeValidator;
import io.github.formdiva.moving.club.Rider;
import io.github.formdiva.moving.club.Riders;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/riders/{id}/bikes")
public class BikeController {

    private final Riders riders;
    private final FormHelper forms;
    private final FormDiva bikeForm;

    BikeController(Riders riders, FormHelper forms, FormDiva bikeForm) {
        this.riders = riders;
        this.forms = forms;
        this.bikeForm = bikeForm;
    }

    @ModelAttribute
    Rider rider(@PathVariable long id) {
        return riders.findById(id).orElseThrow();
    }

    @GetMapping
    String add(Model model) {
        model.addAttribute("form", forms.prefill(bikeForm, new Bike()));
        return "bike";
    }

    @PostMapping
    String save(@ModelAttribute(binding = false) Rider rider, Model model) {
        var submission = forms.bind(bikeForm, Bike.class).validate(new BikeValidator());
        if (rider.hasBike((String) submission.value("name"))) {
            submission.reject("name", "duplicate", "is already in use");
        }
        if (!submission.isValid()) {
            submission.addTo(model, "bike");
            return "bike";
        }
        rider.getBikes().add(submission.apply());
        return "redirect:/riders/" + riders.save(rider).getId();
    }
}
