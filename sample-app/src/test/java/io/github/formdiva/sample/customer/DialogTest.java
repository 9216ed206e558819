package io.github.formdiva.sample.customer;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DialogTest extends CustomerPages {

    @Test
    void editsInADialogAndUpdatesTheList() {
        openDialog();
        browser.type("name", "Renamed Customer");
        browser.pick("birthday", "2999-01-01");

        browser.find("#save").click();
        eventually(
                () -> assertThat(browser.texts("dialog [data-diva-summary] li")).hasSize(1));
        awaitSettled();
        assertThat(browser.focused()).isEqualTo(browser.find("[data-diva-summary]"));
        assertSound("dialog");
        browser.screenshot("customer-dialog");

        browser.pick("birthday", "1999-01-01");
        browser.find("#save").click();
        eventually(() -> assertThat(browser.texts("#customers tbody th")).contains("Renamed Customer"));
        eventually(() -> assertThat(browser.focused().getDomAttribute("id")).isEqualTo("edit-1000"));
        assertThat(browser.findAll("dialog[open]")).isEmpty();
        assertThat(browser.path()).isEqualTo("/customers");
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void cancelsAndThenShowsTheLoginOnceTheSessionHasEnded() {
        openDialog();
        browser.find("#cancel").click();
        assertThat(browser.findAll("dialog[open]")).isEmpty();
        browser.driver().manage().deleteAllCookies();

        browser.submit("#edit-1000");

        assertThat(browser.path()).isEqualTo("/login");
    }

    @Test
    void withoutJavaScriptTheLinkLeadsToThePage() {
        browser.javaScript(false);
        browser.open("/customers");

        browser.submit("#edit-1000");

        assertThat(browser.path()).isEqualTo(EDIT);
    }

    private void openDialog() {
        browser.find("#edit-1000").click();
        eventually(() -> assertThat(browser.field("name").isDisplayed()).isTrue());
    }

    private void awaitSettled() {
        eventually(
                () -> assertThat(browser.findAll(".htmx-settling, .htmx-added")).isEmpty());
    }
}
