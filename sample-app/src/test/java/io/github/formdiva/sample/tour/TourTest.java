package io.github.formdiva.sample.tour;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Browser;
import io.github.formdiva.sample.browser.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class TourTest extends BrowserTest {

    @ParameterizedTest
    @EnumSource(Step.class)
    void everyStepIsSoundAndFitsAPhone(Step step) {
        browser.width(Browser.PHONE);
        browser.open("/tour/" + step.path());

        assertThat(browser.findAll(".source")).hasSameSizeAs(step.forms());
        assertThat(browser.find("html").getDomProperty("scrollWidth")).isEqualTo(String.valueOf(Browser.PHONE));
        assertSound();
    }

    @Test
    void theErrorSummaryTakesTheFocusAndLeadsToTheControl() {
        browser.open("/");
        browser.submit("#send");

        assertThat(browser.errors()).containsExactly("Fill in “Full name”", "Fill in “Email”");
        browser.await(() -> browser.focused().equals(browser.find("[data-diva-summary]")));
        browser.find("[data-diva-summary] li:last-child a").sendKeys(Keys.ENTER);
        browser.await(() -> browser.focused().equals(browser.field("email")));
    }

    @Test
    void prefillKeepsPlaceholdersAndDefaults() {
        browser.open("/tour/prefill");

        assertThat(browser.value("name")).isEqualTo("Demo Customer");
        assertThat(browser.field("phone").getDomAttribute("placeholder")).isEqualTo("+44 20 7946 0000");
        assertThat(browser.box("call", "2").isSelected()).isTrue();
    }

    @Test
    void theEntityIsBoundToItsOwnTypesButNotStored() {
        browser.open("/tour/entity");
        browser.choose("room", "Library");
        browser.submit("#send");

        assertThat(browser.texts("#bound tbody tr"))
                .containsExactly(
                        "title String Forms: declare them once",
                        "startsAt LocalDateTime 2030-03-27T09:30",
                        "minutes Integer 45",
                        "audience Audience EVERYONE",
                        "room Room Library (id 2)",
                        "recorded Boolean true");
        assertThat(database.sql("select room_id from talk where id = 1")
                        .query(Long.class)
                        .single())
                .isEqualTo(1);
    }

    @Test
    void theDerivedFormStandsBesideItsOwnPartOfTheSettings() {
        browser.open("/tour/derived");

        assertThat(browser.texts("#example label")).containsExactly("Number to call back", "Full name");
        assertThat(browser.texts(".source code")).last().isEqualTo("""
                contact-short:
                  extends: contact
                  neworder: [phone, name]
                  override:
                    phone: {label: Number to call back, required: true}""");
    }

    @Test
    void optionsFromTheDatabaseStayWholeAndStayText() {
        browser.open("/tour/options");

        assertThat(browser.texts(".form-check-label"))
                .containsExactly("Forms: declare them once", "Escaping <script> & friends", "Your first entity");
        browser.find(".form-check-label").click();
        browser.submit("#send");
        assertThat(browser.texts("#bound tbody tr")).contains("talk String Forms: declare them once");
    }

    @Test
    void theTableHoldsTheEntitysValues() {
        browser.open("/tour/values");

        assertThat(browser.texts("#values tbody tr"))
                .hasSize(6)
                .contains("Title text Forms: declare them once", "Minutes number 45");
    }

    @Test
    void aFileWithOneFormIsShownWhole() {
        browser.open("/tour/file");

        assertThat(browser.texts(".source figcaption")).containsExactly("diva/feedback.yml");
        assertThat(browser.find(".source code").getText())
                .startsWith("# A file")
                .endsWith("I would like a reply}");
    }
}
