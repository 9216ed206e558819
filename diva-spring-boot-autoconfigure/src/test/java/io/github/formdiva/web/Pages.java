package io.github.formdiva.web;

import static org.springframework.web.bind.annotation.RequestMethod.GET;
import static org.springframework.web.bind.annotation.RequestMethod.POST;

import io.github.formdiva.DivaForms;
import io.github.formdiva.error.DataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;

/** The controller of the test sites. */
@Controller
class Pages {

    final List<Object> saved = new CopyOnWriteArrayList<>();

    private final DivaForms forms;
    private final FormHelper helper;

    record Contact(String name, String note) {}

    Pages(DivaForms forms, FormHelper helper) {
        this.forms = forms;
        this.helper = helper;
    }

    @GetMapping("/forms/{name}")
    String show(@PathVariable String name, Model model) {
        model.addAttribute("form", helper.generate(forms.get(name)));
        return "page";
    }

    @PostMapping("/forms/{name}")
    String save(@PathVariable String name, Model model) throws IOException {
        var submission = helper.bind(forms.get(name), new HashMap<String, Object>());
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "page";
        }
        var values = submission.apply();
        if (name.equals("upload") && submission.value("scan") instanceof MultipartFile scan) {
            values.put("scan", new String(scan.getBytes(), StandardCharsets.UTF_8));
        }
        saved.add(values);
        return "redirect:/forms/" + name;
    }

    @GetMapping("/long")
    String longPage(Model model) {
        model.addAttribute("filler", "x".repeat(32 * 1024));
        return show("contact", model);
    }

    @GetMapping("/views/{view}")
    String view(@PathVariable String view, Model model) {
        show("contact", model);
        return view;
    }

    @GetMapping("/formless")
    String formless() {
        return "formless";
    }

    @GetMapping("/body")
    @ResponseBody
    String body() {
        return "<form>" + helper.generate(forms.get("contact")).html() + "</form>";
    }

    @RequestMapping(
            path = "/read/{name}",
            method = {GET, POST})
    @ResponseBody
    String read(@PathVariable String name) {
        var submission = helper.bind(forms.get(name), new HashMap<String, Object>());
        return submission.isValid() ? submission.apply().toString() : "not valid";
    }

    @PostMapping("/annotated")
    @ResponseBody
    void annotated(@ModelAttribute Contact contact) {
        saved.add(contact);
    }

    @PostMapping("/implicit")
    @ResponseBody
    void implicit(Contact contact) {
        saved.add(contact);
    }

    @PostMapping("/unbound")
    @ResponseBody
    String unbound(@ModelAttribute(name = "topic", binding = false) StringBuilder topic) {
        return read("contact");
    }

    @PostMapping("/raw")
    @ResponseBody
    byte[] raw(InputStream body) throws IOException {
        return body.readAllBytes();
    }

    @RequestMapping("/sorry")
    @ResponseBody
    String sorry() {
        return "Our registered page";
    }

    @GetMapping("/handled")
    void handled() {
        throw new DataException("demo", "Demo");
    }

    @ExceptionHandler
    @ResponseBody
    String handle(DataException error) {
        return "Handled " + error.code();
    }
}
