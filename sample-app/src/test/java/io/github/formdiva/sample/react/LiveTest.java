package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class LiveTest extends FixtureTest {

    private static final String ERRORS = "[id$=-errors]";

    @ParameterizedTest
    @CsvSource({"MOUSE,whole", "KEYBOARD,whole", "KEYBOARD,pieces"})
    void leavingAFieldShowsItsVerdictAndNoOther(User.Way way, String layout) {
        open(way, layout, "live");
        user.type("username", "X");
        user.type("email", "half");

        awaitAnnouncement("Error: Fill in “Username” in the format asked for");
        assertThat(browser.texts(ERRORS)).containsExactly("Error: Fill in “Username” in the format asked for");
        WebElement username = browser.field("username");
        assertThat(username.getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(username.getDomAttribute("aria-describedby"))
                .isEqualTo("formdiva_username-comment formdiva_username-errors");
        assertThat(username.getDomAttribute("class")).contains("is-invalid");
        awaitFocusOn("email");

        user.keys("@example.com");
        user.type("username", "demo" + Keys.TAB);
        eventually(() -> assertThat(browser.findAll(ERRORS + ", [aria-invalid], .is-invalid"))
                .isEmpty());
        assertThat(save()).isEqualTo(Map.of("username", "demo", "email", "half@example.com"));
    }

    @Test
    void tabbingThroughAnEmptyFieldShowsNoErrorYet() {
        open(User.Way.KEYBOARD, "live");
        user.type("email", "a" + Keys.BACK_SPACE + Keys.TAB);

        eventually(() -> assertThat(browser.findAll(ERRORS)).hasSize(1));
        assertThat(browser.field("email").getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(pages.actions).containsExactly("check email");
    }

    @Test
    void anErrorGoesOnceTheValueIsRight() {
        open("live");
        user.type("username", "x" + Keys.TAB);
        eventually(() -> assertThat(browser.findAll(ERRORS)).hasSize(1));

        user.type("username", "xyz");

        eventually(
                () -> assertThat(browser.findAll(ERRORS + ", [aria-invalid]")).isEmpty());
        awaitFocusOn("username");
    }

    @Test
    void withoutTheScriptTheVerdictComesOnSaving() {
        open(User.Way.KEYBOARD_WITHOUT_SCRIPT, "live");
        user.type("username", "demo");
        user.type("email", "a@example.com");

        assertThat(save()).containsEntry("username", "demo");
        assertThat(pages.actions).isEmpty();
    }

    @Test
    void aVerdictOnOlderTextIsNotShown() throws InterruptedException {
        open("mixed");
        var hold = pages.holdNextAnswer();
        user.type("email", "half" + Keys.TAB);
        hold.awaitRequest();

        user.type("email", "whole@example.com");
        hold.release();
        // One more round trip, by which time the verdict has arrived.
        script("document.querySelector('[value=\"add guests\"]').click()");
        awaitAnnouncement("Guests 1 added");

        assertThat(browser.findAll(ERRORS)).isEmpty();
        awaitFocusOn("email");
    }

    @Test
    void aVerdictDoesNotMoveAButtonFromUnderThePointer() {
        open("mixed");
        user.type("email", "half");

        new Actions(browser.driver())
                .clickAndHold(browser.find("[value='add guests']"))
                .perform();
        eventually(() -> assertThat(pages.actions).contains("check email"));
        new Actions(browser.driver()).release().perform();

        awaitFocusOn("guests[0].name");
        eventually(() -> assertThat(browser.findAll(ERRORS)).hasSize(1));
    }
}
