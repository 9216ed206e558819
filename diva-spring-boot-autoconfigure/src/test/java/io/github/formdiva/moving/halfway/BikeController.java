package io.github.formdiva.moving.halfway;

import io.github.formdiva.FormDiva;
import io.github.formdiva.moving.club.Bike;
import io.github.formdiva.moving.club.BikeValidator;
import io.github.formdiva.moving.club.Rider;
import io.github.formdiva.moving.club.Riders;
import io.github.formdiva.web.FormHelper;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** After the guide's first step: Diva writes the markup, and Spring still binds. */
@Controller
@RequestMapping("/riders/{id}/bikes")
public record BikeController(Riders riders, FormHelper forms, FormDiva bikeForm) {

    @InitBinder("bike")
    void initBinder(WebDataBinder binder) {
        binder.setAllowedFields("name", "boughtOn", "style");
        binder.addValidators(new BikeValidator());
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
    String save(
            @ModelAttribute(binding = false) Rider rider,
            @Valid @ModelAttribute Bike bike,
            BindingResult result,
            Model model) {
        if (rider.hasBike(bike.getName())) {
            result.rejectValue("name", "duplicate", "is already in use");
        }
        if (result.hasErrors()) {
            model.addAttribute("form", forms.generate(bikeForm, result));
            return "bike";
        }
        rider.getBikes().add(bike);
        return "redirect:/riders/" + riders.save(rider).getId();
    }
}
