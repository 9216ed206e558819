package io.github.formdiva.sample.customer;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** Lists the customers that match a search form, which binds from a GET. */
@Controller
class CustomerListController {

    private final FormDiva customerSearchForm;
    private final FormHelper forms;
    private final CustomerRepository customers;

    CustomerListController(FormDiva customerSearchForm, FormHelper forms, CustomerRepository customers) {
        this.customerSearchForm = customerSearchForm;
        this.forms = forms;
        this.customers = customers;
    }

    @GetMapping("/customers")
    String list(Model model) {
        var search = forms.bind(customerSearchForm, CustomerSearch.class);
        model.addAttribute("form", search.form());
        model.addAttribute("customers", customers.search(search.isValid() ? search.apply() : CustomerSearch.ALL));
        return "customers";
    }
}
