package io.github.formdiva.sample.customer;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Shows a customer through the form that edits it, hands out the contract, and deletes. */
@Controller
class CustomerViewController {

    private final FormDiva customerForm;
    private final FormHelper forms;
    private final CustomerRepository customers;

    CustomerViewController(FormDiva customerForm, FormHelper forms, CustomerRepository customers) {
        this.customerForm = customerForm;
        this.forms = forms;
        this.customers = customers;
    }

    @GetMapping("/customers/{id}/view")
    String view(@PathVariable long id, Model model) {
        Customer customer = customers.findById(id).orElseThrow();
        model.addAttribute("customer", customer).addAttribute("form", forms.display(customerForm, customer));
        return "customer-view";
    }

    /** As an attachment, because a browser must not run what a user uploaded. */
    @GetMapping("/customers/{id}/contract")
    ResponseEntity<byte[]> contract(@PathVariable long id) {
        Customer customer = customers.findById(id).orElseThrow();
        ContentDisposition attachment = ContentDisposition.attachment()
                .filename(customer.getContractName(), StandardCharsets.UTF_8)
                .build();
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment.toString())
                .body(Optional.ofNullable(customer.getContract()).orElseThrow());
    }

    @PostMapping("/customers/{id}/delete")
    String delete(@PathVariable long id, RedirectAttributes redirect) {
        customers.deleteById(id);
        redirect.addFlashAttribute("notice", "customer.deleted");
        return "redirect:/customers";
    }
}
