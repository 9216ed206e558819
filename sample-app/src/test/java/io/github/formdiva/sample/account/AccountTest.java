package io.github.formdiva.sample.account;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.crypto.password.PasswordEncoder;

class AccountTest extends BrowserTest {

    private static final String NEW_PASSWORD = " a new pass phrase ";

    @Autowired
    private PasswordEncoder encoder;

    @BeforeEach
    void addAccount() {
        database.sql("""
                merge into account (username, role, password_hash)
                select 'tester', role, password_hash from account where username = 'clerk'""").update();
    }

    @Test
    void customersNeedALogin() {
        browser.open("/customers/1");
        assertThat(browser.path()).isEqualTo("/login");

        signIn("tester", "wrong");
        assertThat(browser.texts("[role=alert]")).containsExactly("The user name or the password is wrong.");
        assertSound();

        signIn("tester");
        assertThat(browser.value("name")).isEqualTo("Demo Customer A");

        browser.submit(".account button");
        browser.open("/customers/1");
        assertThat(browser.path()).isEqualTo("/login");
    }

    @Test
    void aChangedPasswordIsStoredAsAHash() {
        signIn("tester");
        browser.open("/password");
        change("demo", NEW_PASSWORD, NEW_PASSWORD);

        assertThat(browser.texts("[role=status]")).containsExactly("Your password was changed.");
        assertThat(hash()).startsWith("{bcrypt}").doesNotContain(NEW_PASSWORD);
        assertThat(encoder.matches(NEW_PASSWORD, hash())).isTrue();
    }

    @Test
    void aRefusedChangeStoresNothingAndShowsNoPassword() {
        String before = hash();
        signIn("tester");
        browser.open("/password");

        change("not the password", NEW_PASSWORD, "another pass phrase");
        assertThat(browser.errors())
                .containsExactly(
                        "That is not your current password",
                        "Enter the same password in both boxes for “New password”");
        assertThat(browser.source()).doesNotContain("not the password", "pass phrase");
        assertSound();

        change("demo", "é".repeat(37), "é".repeat(37));
        assertThat(browser.errors()).containsExactly("Choose a shorter password");
        assertThat(hash()).isEqualTo(before);
    }

    private void change(String current, String password, String repeated) {
        browser.type("current", current);
        browser.type("password", password);
        browser.find(".diva-verify input").sendKeys(repeated);
        browser.submit("#save");
    }

    private String hash() {
        return database.sql("select password_hash from account where username = 'tester'")
                .query(String.class)
                .single();
    }
}
