package com.example.alone;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
public class Application {
    private final FormDiva orderForm;
    private final FormHelper forms;

    Application(FormDiva orderForm, FormHelper forms) {
        this.orderForm = orderForm;
        this.forms = forms;
    }

    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }

    @RequestMapping(path = "/order", produces = "text/html")
    String order() {
        var submission = forms.bind(orderForm, Order.class);
        if (submission.isValid()) {
            Order order = submission.apply();
            return order.quantity() + " " + order.size() + " on " + order.day().getDayOfWeek();
        }
        return "<form method=\"post\">" + submission.form().html() + "</form>";
    }
}
