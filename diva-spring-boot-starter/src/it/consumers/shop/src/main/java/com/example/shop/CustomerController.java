package com.example.shop;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class CustomerController {
    private final FormDiva customerForm;
    private final FormHelper forms;
    private final CustomerRepository customers;

    CustomerController(FormDiva customerForm, FormHelper forms, CustomerRepository customers) {
        this.customerForm = customerForm;
        this.forms = forms;
        this.customers = customers;
    }

    @GetMapping("/customers/{id}")
    String edit(@PathVariable long id, Model model) {
        model.addAttribute(
                "form", forms.generate(customerForm, customers.findById(id).orElseThrow()));
        return "thymeleaf/whole";
    }

    @PostMapping("/customers/{id}")
    String save(@PathVariable long id, Model model) {
        var submission = forms.bind(customerForm, customers.findById(id).orElseThrow());
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "thymeleaf/whole";
        }
        customers.save(submission.apply());
        return "redirect:/customers/{id}";
    }
}
