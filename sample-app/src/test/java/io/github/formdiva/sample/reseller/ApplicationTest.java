package io.github.formdiva.sample.reseller;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class ApplicationTest extends ApplicationPages {
    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "KEYBOARD_WITHOUT_SCRIPT"})
    void walksThroughTheBranchAndSavesAtTheEnd(User.Way way) throws IOException {
        user = new User(browser, way);
        browser.open("/");
        browser.submit("#several-steps");
        assertSoundWithScript();
        fillAbout();
        enterIn("name");

        fillCompany("Demo Ltd");
        user.submit(BACK);
        assertThat(browser.value("email")).isEqualTo("demo@example.com");
        enterIn("name");
        assertThat(browser.value("company")).isEqualTo("Demo Ltd");
        assertThat(browser.find(".diva-file").getText()).startsWith("logo.png (");
        assertSoundWithScript();
        enterIn("company");

        pick(0, "99999");
        user.act("add offers");
        pick(1, "12345");
        user.type("offers[1].units", "7");
        assertSoundWithScript();
        enterIn("offers[1].units");

        browser.driver().navigate().refresh();
        assertStep("Check your answers");
        assertThat(browser.find(".diva-review").getText())
                .contains("Demo Applicant", "Demo Ltd", "logo.png", "Demo product 099999", "Demo product 012345");
        assertSoundWithScript();
        user.submit("[aria-label='Change: Company name']");
        browser.await(() -> browser.focused().equals(browser.field("company")));
        user.type("company", "Renamed Ltd");
        enterIn("company");
        assertStep("Check your answers");
        assertThat(stored()).isEmpty();

        user.submit(FORWARD);
        assertThat(browser.find("#receipt").getText()).contains("Renamed Ltd", "logo.png");
        browser.screenshot("application-receipt");
        assertSoundWithScript();
        assertThat(stored())
                .singleElement()
                .satisfies(row ->
                        assertThat(row).containsEntry("company", "Renamed Ltd").containsEntry("logo_name", "logo.png"));
        assertThat(database.sql("select logo from application")
                        .query((row, number) -> row.getBytes(1))
                        .single())
                .isEqualTo(Files.readAllBytes(logo));
        assertThat(database.sql("select concat(units, 'x', product_id) from offer order by position")
                        .query(String.class)
                        .list())
                .containsExactly("100x99999", "7x12345");
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "MOUSE_WITHOUT_SCRIPT"})
    void theBrowsersBackLeadsToEarlierStepsAndNeverSendsTwice(User.Way way) {
        start(way, "");
        fillAbout();
        user.submit(FORWARD);
        fillCompany("Demo Ltd");
        user.submit(FORWARD);

        browsersBack();
        assertStep("Your company");
        user.type("company", "Second thought");
        user.submit(FORWARD);
        pick(0, "99999");
        user.submit(FORWARD);
        assertThat(browser.find(".diva-review").getText()).contains("Second thought", "logo.png");

        user.submit("[aria-label='Change: I apply for a company']");
        user.tick("business", browser.value("business"));
        user.submit(FORWARD);
        assertThat(browser.texts(".diva-review h3")).containsExactly("About you", "What you will sell");
        user.submit(FORWARD);

        browsersBack();
        assertThat(browser.errors()).singleElement().asString().contains("already");
        assertThat(stored())
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("company", null).containsEntry("logo", null));
    }

    @Test
    void theBrowsersBackLeadsIntoTheRunsFirstPage() {
        start(User.Way.MOUSE, "");
        fillAbout();
        user.submit(FORWARD);
        String run = browser.value("_diva_run");

        browser.driver().navigate().back();

        eventually(() -> assertThat(browser.value("_diva_run")).isEqualTo(run));
        assertStep("About you");
        assertThat(browser.value("name")).isEqualTo("Demo Applicant");
    }

    @Test
    void theScriptsRequestsStayInTheirRunAndStep() {
        start(User.Way.MOUSE, "");
        fillAbout();
        user.submit(FORWARD);
        user.submit(BACK);
        recordRequests();
        user.type("email", "nothing" + Keys.TAB);
        eventually(() ->
                assertThat(browser.find("[data-diva-field=email]").getText()).contains("email address"));
        assertThat(sent()).last().asString().endsWith(" email about " + browser.value("_diva_run"));
        assertThat(browser.findAll("[aria-invalid]")).hasSize(1);

        user.type("email", "demo@example.com");
        user.tick("business", browser.value("business"));
        user.submit(FORWARD);
        recordRequests();
        pick(0, "99999");
        user.act("add offers");
        eventually(() -> assertThat(browser.findAll("[data-diva-row]")).hasSize(2));

        String place = " range " + browser.value("_diva_run");
        // A search that had left out too much would have been sent again in full.
        assertThat(sent())
                .filteredOn(request -> !request.toString().contains("offers[1]"))
                .containsOnly("search offers[0].product" + place + " in part", "add offers" + place);
    }

    @Test
    void anotherLanguageKeepsTheRunAndLasts() {
        start(User.Way.MOUSE, "?lang=es");
        fillAbout();
        user.submit(FORWARD);

        browser.submit("a[hreflang=de]");
        assertStep("Ihre Firma");
        fillCompany("Demo Ltd");
        user.submit(FORWARD);

        assertStep("Ihr Sortiment");
    }

    @Test
    void aUserWhoIsSignedInGoesOnOrStartsAgain() {
        signIn("admin");
        start(User.Way.MOUSE, "");
        fillAbout();
        user.submit(FORWARD);

        browser.open("/applications/new");
        assertStep("Your company");
        assertSound();
        browser.screenshot("application-resumed");
        user.submit(".diva-resumed button");

        assertStep("About you");
        assertThat(browser.value("name")).isEmpty();
    }

    private void recordRequests() {
        browser.driver().executeScript("""
                const send = fetch;
                window.sent = [];
                window.fetch = (url, options) => {
                  const names = ['_diva', '_diva_step', '_diva_run'].map(name => options.body.get(name)).join(' ');
                  sent.push(names + (options.body.has('name') || options.body.has('offers[0].units') ? '' : ' in part'));
                  return send(url, options);
                };""");
    }

    private List<Object> sent() {
        return List.copyOf((List<?>) browser.driver().executeScript("return sent"));
    }

    private void enterIn(String name) {
        browser.loadNext(() -> browser.field(name).sendKeys(Keys.ENTER));
    }

    private void browsersBack() {
        browser.loadNext(() -> browser.driver().navigate().back());
    }

    private void assertSoundWithScript() {
        if (user.hasScript()) {
            assertSound();
        }
    }

    private List<Map<String, Object>> stored() {
        return database.sql("select * from application").query().listOfRows();
    }
}
