package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class RefusalsTest {

    private final FormDiva login = form("fields: [{name: user, required: true}, {name: pin, type: password}]");

    record Login(String user, String pin) {
        Login {
            Objects.requireNonNull(user);
            try {
                Integer.parseInt(pin);
            } catch (NumberFormatException e) {
                throw new IllegalStateException(pin, e);
            }
        }
    }

    record Logins(List<Login> all) {}

    static class Account {
        private String user = "ada";

        public String getUser() {
            return user;
        }

        public void setUser(String user) {
            if (user.equals("root")) {
                throw new IllegalArgumentException(user);
            }
            this.user = user.substring(3);
        }
    }

    static class Draft {
        private String user;

        public String user() {
            return user;
        }

        public Draft user(String other) {
            Draft copy = new Draft();
            copy.user = other;
            return copy;
        }
    }

    @Test
    void aConstructorsRefusalIsLoggedWithItsPlaceAndWithoutTheText(CapturedOutput log) {
        assertThat(errors(create(login, Login.class, "user", "ada", "pin", "hunter2")))
                .containsExactly("form.invalid");

        assertThat(log.getAll())
                .contains("WARN", "RefusalsTest$Login threw java.lang.IllegalStateException", "(RefusalsTest.java:")
                .contains("caused by java.lang.NumberFormatException")
                .doesNotContain("hunter2");
    }

    @Test
    void manyRowsGiveOneLine(CapturedOutput log) {
        var rows = form("fields: [{name: all, fields: [user, pin]}]");

        create(rows, Logins.class, "all[0].user", "a", "all[1].user", "b");

        assertThat(log.getAll()).containsOnlyOnce("the constructor of");
    }

    @Test
    void aSettersBugIsLogged(CapturedOutput log) {
        assertThat(errors(post(form("fields: [user]"), new Account(), "user", "zq")))
                .containsExactly("user:invalid");

        assertThat(log.getAll())
                .contains("the setter of 'user' threw java.lang.StringIndexOutOfBoundsException", "Account.setUser(")
                .doesNotContain("zq");
    }

    @Test
    void ordinaryInvalidInputIsNot(CapturedOutput log) {
        var user = form("fields: [user]");

        assertThat(errors(create(login, Login.class, "user", "", "pin", "1"))).containsExactly("user:required");
        assertThat(errors(post(user, new Account(), "user", ""))).containsExactly("user:required");
        assertThat(errors(post(user, new Account(), "user", "root"))).containsExactly("user:invalid");

        assertThat(log.getAll()).doesNotContain(" threw ");
    }

    @Test
    void aMethodThatOnlyLooksLikeAFluentSetterLosesNoValue() {
        assertThat(post(form("fields: [user]"), new Draft(), "user", "ada")
                        .apply()
                        .user())
                .isEqualTo("ada");
    }
}
