package io.github.formdiva.sample.account;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** Shows the login form. Spring Security's filter takes the post. */
@Controller
class LoginController {

    private final FormDiva loginForm;
    private final FormHelper forms;

    LoginController(FormDiva loginForm, FormHelper forms) {
        this.loginForm = loginForm;
        this.forms = forms;
    }

    @GetMapping("/login")
    String login(Model model) {
        model.addAttribute("form", forms.generate(loginForm));
        return "login";
    }
}
