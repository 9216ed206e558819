package io.github.formdiva.moving.classic;

import io.github.formdiva.moving.club.Bike;
import io.github.formdiva.moving.club.BikeValidator;
import io.github.formdiva.moving.club.Rider;
import io.github.formdiva.moving.club.Riders;
import io.github.formdiva.moving.club.Style;
import io.github.formdiva.moving.club.Styles;
import jakarta.validation.Valid;
import java.util.List;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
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

@Controller
@RequestMapping("/riders/{id}/bikes")
public class BikeController {

    private final Riders riders;
    private final Styles styles;

    BikeController(Riders riders, Styles styles) {
        this.riders = riders;
        this.styles = styles;
    }

    @InitBinder("bike")
    void initBinder(WebDataBinder binder) {
        binder.setAllowedFields("name", "boughtOn", "style");
        binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
        binder.addValidators(new BikeValidator());
    }

    @ModelAttribute
    Rider rider(@PathVariable long id) {
        return riders.findById(id).orElseThrow();
    }

    @ModelAttribute("styles")
    List<Style> styles() {
        return styles.findAll();
    }

    @GetMapping
    String add(Model model) {
        model.addAttribute("bike", new Bike());
        return "bike";
    }

    @PostMapping
    String save(@ModelAttribute(binding = false) Rider rider, @Valid @ModelAttribute Bike bike, BindingResult result) {
        if (rider.hasBike(bike.getName())) {
            result.rejectValue("name", "duplicate", "is already in use");
        }
        if (result.hasErrors()) {
            return "bike";
        }
        rider.getBikes().add(bike);
        return "redirect:/riders/" + riders.save(rider).getId();
    }
}
