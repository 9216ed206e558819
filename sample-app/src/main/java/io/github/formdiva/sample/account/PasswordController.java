package io.github.formdiva.sample.account;

import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Objects;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Changes the user's password. Its fields are unmapped, so only the hash ever reaches the entity. */
@Controller
class PasswordController {

    private static final int BCRYPT_MAX_BYTES = 72;

    private final FormDiva passwordForm;
    private final FormHelper forms;
    private final AccountRepository accounts;
    private final PasswordEncoder encoder;

    PasswordController(FormDiva passwordForm, FormHelper forms, AccountRepository accounts, PasswordEncoder encoder) {
        this.passwordForm = passwordForm;
        this.forms = forms;
        this.accounts = accounts;
        this.encoder = encoder;
    }

    @GetMapping("/password")
    String edit(Model model) {
        model.addAttribute("form", forms.generate(passwordForm));
        return "password";
    }

    @PostMapping("/password")
    String save(Principal user, Model model, RedirectAttributes redirect) {
        Account account = accounts.findById(user.getName()).orElseThrow();
        var submission = forms.bind(passwordForm, account);
        if (submission.value("current") instanceof String current
                && !encoder.matches(current, account.getPasswordHash())) {
            submission.reject("current", "password.wrong", "That is not your current password");
        }
        String password = Objects.toString(submission.value("password"), "");
        if (password.getBytes(StandardCharsets.UTF_8).length > BCRYPT_MAX_BYTES) {
            submission.reject("password", "password.long", "Choose a shorter password");
        }
        if (!submission.isValid()) {
            model.addAttribute("form", submission.form());
            return "password";
        }
        account.setPasswordHash(Objects.requireNonNull(encoder.encode(password)));
        accounts.save(account);
        redirect.addFlashAttribute("notice", "password.changed");
        return "redirect:/customers";
    }
}
