package io.github.formdiva.sample.habits;

import io.github.formdiva.DivaForms;
import io.github.formdiva.web.FormHelper;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** The README's controller. Only the templates look at the path's {@code library} and {@code place}. */
@Controller
@RequestMapping("/trips/{site}/{library}/{place}/{definition}")
class TripPages {

    private final DivaForms definitions = DivaForms.load(new ClassPathResource("habits/forms.yml"));
    private final FormHelper forms;
    private final TripRepository trips;

    TripPages(FormHelper forms, TripRepository trips) {
        this.forms = forms;
        this.trips = trips;
    }

    @ModelAttribute
    void setting(@PathVariable Map<String, String> path, Model model) {
        model.addAllAttributes(path);
    }

    @GetMapping("/{id}")
    String edit(@PathVariable String definition, @PathVariable long id, Model model) {
        model.addAttribute(
                "form",
                forms.generate(definitions.get(definition), trips.findById(id).orElseThrow()));
        return "habits/trip";
    }

    @PostMapping("/{id}")
    String save(@PathVariable String definition, @PathVariable long id, Model model) {
        var submission =
                forms.bind(definitions.get(definition), trips.findById(id).orElseThrow());
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "habits/trip";
        }
        trips.save(submission.apply());
        return "redirect:/trips/{site}/{library}/{place}/{definition}/{id}/list";
    }

    @GetMapping("/{id}/list")
    String list(@PathVariable long id, Model model) {
        model.addAttribute("trip", trips.findById(id).orElseThrow());
        return "habits/list";
    }
}
