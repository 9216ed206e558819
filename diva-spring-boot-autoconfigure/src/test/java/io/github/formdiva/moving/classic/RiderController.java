package io.github.formdiva.moving.classic;

import io.github.formdiva.moving.club.Rider;
import io.github.formdiva.moving.club.Riders;
import jakarta.validation.Valid;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
public class RiderController {

    private final Riders riders;

    RiderController(Riders riders) {
        this.riders = riders;
    }

    @InitBinder("rider")
    void initBinder(WebDataBinder binder) {
        binder.setAllowedFields("name", "email", "phone");
        binder.registerCustomEditor(String.class, new StringTrimmerEditor(true));
    }

    @ModelAttribute
    Rider rider(@PathVariable(required = false) Long id) {
        return id == null ? new Rider() : riders.findById(id).orElseThrow();
    }

    @GetMapping({"/riders/new", "/riders/{id}"})
    String edit() {
        return "rider";
    }

    @PostMapping({"/riders/new", "/riders/{id}"})
    String save(@Valid @ModelAttribute Rider rider, BindingResult result) {
        if (result.hasErrors()) {
            return "rider";
        }
        return "redirect:/riders/" + riders.save(rider).getId();
    }
}
