package io.github.formdiva.sample.order;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.sample.page.FormSources;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

/** Nothing here knows that the form reacts: a search or a new row is a submission that is not valid. */
@Controller
class OrderController {

    private final FormDiva orderForm;
    private final FormHelper forms;
    private final OrderRepository orders;
    private final FormSources sources;

    OrderController(FormDiva orderForm, FormHelper forms, OrderRepository orders, FormSources sources) {
        this.orderForm = orderForm;
        this.forms = forms;
        this.orders = orders;
        this.sources = sources;
    }

    @GetMapping("/orders")
    String list(Model model) {
        model.addAttribute("orders", orders.findAllByOrderById());
        return "orders";
    }

    @GetMapping("/orders/new")
    String blank(Model model) {
        return page(forms.generate(orderForm), model);
    }

    @PostMapping("/orders/new")
    String create(Model model) {
        return answer(forms.bind(orderForm, PurchaseOrder.class), model);
    }

    @GetMapping("/orders/{id}")
    String edit(@PathVariable long id, Model model) {
        return page(forms.generate(orderForm, orders.findById(id).orElseThrow()), model);
    }

    @PostMapping("/orders/{id}")
    String save(@PathVariable long id, Model model) {
        return answer(forms.bind(orderForm, orders.findById(id).orElseThrow()), model);
    }

    private String answer(Submission<PurchaseOrder> submission, Model model) {
        if (!submission.isValid()) {
            return page(submission.form(), model);
        }
        orders.save(submission.apply());
        return "redirect:/orders";
    }

    private String page(RenderedForm form, Model model) {
        model.addAttribute("form", form).addAttribute("source", sources.of(orderForm.name()));
        return "order";
    }
}
