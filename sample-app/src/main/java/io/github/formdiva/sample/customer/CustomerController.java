package io.github.formdiva.sample.customer;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** Creates and edits customers. */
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
        return "customer";
    }

    @PostMapping("/customers/{id}")
    String save(@PathVariable long id, Model model) {
        var submission = forms.bind(customerForm, customers.findById(id).orElseThrow());
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "customer";
        }
        customers.save(submission.apply());
        return "redirect:/customers";
    }

    @GetMapping("/customers/new")
    String blank(Model model) {
        model.addAttribute("form", forms.generate(customerForm));
        return "customer";
    }

    @PostMapping("/customers/new")
    String create(Model model) {
        var submission = forms.bind(customerForm, Customer.class);
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "customer";
        }
        customers.save(submission.apply());
        return "redirect:/customers";
    }
}
