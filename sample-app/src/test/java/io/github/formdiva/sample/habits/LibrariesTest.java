package io.github.formdiva.sample.habits;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Alert;
import org.openqa.selenium.Keys;

/** The README's controller under the real htmx and Turbo. No page has Diva's assets until the form brings them. */
@Tag("slow")
@ParameterizedClass
@ValueSource(strings = {"htmx2", "htmx4", "turbo"})
class LibrariesTest extends TripTest {

    private static final String FORWARD = ".diva-buttons button";

    private final String library;

    LibrariesTest(String library) {
        this.library = library;
    }

    @BeforeEach
    void install() throws IOException, InterruptedException {
        if (library.equals("htmx4")) {
            TripSetup.installHtmx4();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "frame", "dialog"})
    void errorsRowsConditionsAndTheChooserWork(String place) {
        edit(place, "trip");
        type("name", " ");
        click(SAVE);
        awaitError();

        assertThat(field("passport").isDisplayed()).isFalse();
        click("[name=abroad]");
        type("passport", "P-1");
        type("_ticket-query", "99999");
        eventually(() -> assertThat(findAll("[role=option]"))
                .singleElement()
                .matches(match -> match.getText().contains("99999")));
        click("[role=option]");
        click(REMOVE_FIRST);
        awaitRows("Ben 2", "Cem 3");
        click(ADD);
        awaitRows("Ben 2", "Cem 3", "");
        type("travellers[2].name", "Dee");
        type("travellers[2].bags", "4");
        type("name", "Edited");
        field("name").sendKeys(Keys.ENTER);

        awaitSaved();
        assertThat(stored("concat(name, ' ', passport, ' ', ticket)")).isEqualTo("Edited P-1 99999");
        assertThat(storedRows()).containsExactly("Ben 2", "Cem 3", "Dee 4");
        assertThat(line.queries).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "dialog"})
    void aSlowSaveWaitsForARemovalAndIsSentOnce(String place) {
        edit(place, "rows");
        line.holdNextPost();
        click(REMOVE_FIRST);
        line.awaitPost();
        click(SAVE);
        line.releaseAndHoldNextPost();
        line.awaitPost();

        assertThat(find("#trip").getDomAttribute("aria-busy")).isEqualTo("true");
        field("name").sendKeys(Keys.ENTER);
        script("document.forms.trip.requestSubmit()");
        line.release();

        awaitSaved();
        assertThat(line.posts).containsExactly("remove:0 travellers", "save");
        assertThat(storedRows()).containsExactly("Ben 2", "Cem 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"page", "frame"})
    void stepsGoForwardAndBackToTheReview(String place) {
        edit(place, "steps");
        type("name", " ");
        field("name").sendKeys(Keys.ENTER);
        awaitError();
        type("name", "Edited");
        field("name").sendKeys(Keys.ENTER);
        awaitStep("party");
        click(REMOVE_FIRST);
        awaitRows("Ben 2", "Cem 3");
        click("[value=back]");
        awaitStep("start");
        assertThat(value("name")).isEqualTo("Edited");
        click(FORWARD);
        awaitStep("party");
        awaitRows("Ben 2", "Cem 3");
        click(FORWARD);
        awaitStep("review");

        assertThat(script("return window.isSameDocument")).isEqualTo(true);

        // An ordinary link, which htmx follows only where it inherits hx-boost.
        click("[aria-label='Change: Name']");
        awaitStep("start");
        assertThat(!library.equals("turbo") || script("return window.isSameDocument") != null)
                .isTrue();
        script("window.isSameDocument = true");
        type("name", "Changed");
        field("name").sendKeys(Keys.ENTER);
        awaitStep("review");
        click(FORWARD);

        awaitSaved();
        assertThat(stored("name")).isEqualTo("Changed");
        assertThat(storedRows()).containsExactly("Ben 2", "Cem 3");
    }

    private void awaitStep(String name) {
        eventually(() -> assertThat(value("_diva_step")).isEqualTo(name));
        awaitForm();
    }

    @Test
    void theFormIsFreeAgainAfterAFailedSave() {
        edit("frame", "rows");
        line.holdNextPost();
        click(SAVE);
        line.awaitPost();
        // htmx 4 would swap the empty answer in.
        script("addEventListener('htmx:before:swap', event => event.preventDefault(), {once: true})");

        line.fail();

        eventually(() -> assertThat(findAll("[aria-busy], [aria-disabled]")).isEmpty());
        click(SAVE);
        awaitSaved();
    }

    @Test
    void tabsSurviveASwap() {
        edit("frame", "tabs");
        type("name", " ");
        click(SAVE);
        awaitError();

        assertThat(findAll("[role=tabpanel]")).hasSize(2);
        assertThat(field("passport").isDisplayed()).isFalse();
    }

    @Test
    void backBringsNoBusyFormAndNoValueInAnotherRow() {
        edit("page", "rows");
        type("travellers[1].bags", "50");
        click(REMOVE_FIRST);
        awaitRows("Ben 50", "Cem 3");
        save();

        back();

        assertThat(shownRows()).isIn(List.of("Ben 50", "Cem 3"), List.of("Ben 2", "Cem 3"));
        assertThat(findAll("[aria-busy], [aria-disabled]")).isEmpty();
    }

    @Test
    void asksBeforeALinkReplacesAChangedFormButNotAfterSaving() {
        edit("page", "guarded");
        type("name", "Edited");

        click("#leave");
        Alert question = driver.switchTo().alert();
        assertThat(question.getText()).isEqualTo("Leave this page? Your changes have not been saved.");
        question.dismiss();

        assertThat(value("name")).isEqualTo("Edited");
        click(SAVE);
        awaitSaved();
    }

    @Test
    void aBareFormPostsWhereItsButtonDoes() {
        assumeFalse(library.equals("turbo"), "hx-post is htmx's");
        edit("button", "trip");

        click(ADD);
        awaitRows("Ann 1", "Ben 2", "Cem 3", "");
        type("name", "Edited");
        field("name").sendKeys(Keys.ENTER);

        awaitSaved();
        assertThat(stored("name")).isEqualTo("Edited");
        assertThat(line.posts).containsExactly("add travellers", "save");
        assertThat(line.queries).isEmpty();
    }

    private void edit(String place, String form) {
        driver.get(address("/trips/secured/" + library + "/" + place + "/" + form + "/" + id + "/list"));
        // htmx 4 starts a moment after the page.
        eventually(() -> assertThat(!library.equals("htmx4")
                        || !findAll("[data-htmx-powered]").isEmpty())
                .isTrue());
        script("window.isSameDocument = true");
        click("#edit");
        eventually(() -> find("#trip"));
        script("document.querySelector('dialog')?.showModal()");
        awaitForm();
    }

    private void awaitError() {
        eventually(() -> assertThat(find("[data-diva-summary]").getText()).contains("Name"));
        awaitForm();
    }

    /** The library did it all, without loading a page and without an exception. */
    private void awaitSaved() {
        eventually(() -> assertThat(findAll("#trip")).isEmpty());
        assertThat(script("return window.isSameDocument")).isEqualTo(true);
        assertThat(browser.consoleErrors()).noneMatch(error -> error.contains("Uncaught"));
    }
}
