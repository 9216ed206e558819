package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class ConditionsTest extends FixtureTest {

    private static final String SHOWN =
            "return [...document.querySelectorAll('[data-diva-show-when]:not([hidden])')].map(e => e.dataset.divaField)";

    @ParameterizedTest
    @EnumSource
    void aFieldThatIsNotShownKeepsItsTypingButIsNeitherCheckedNorBound(User.Way way) {
        open(way, "show_when");
        assertThat(shows("seats")).isFalse();
        assertThat(browser.find(".diva-update").isDisplayed()).isEqualTo(!user.hasScript());

        pick("TEAM");
        awaitAnnouncement("Now shown: Seats");
        user.type("seats", "3");
        pick("PRO");
        awaitAnnouncement("Now hidden: Seats");
        assertThat(shows("seats")).isFalse();
        pick("TEAM");
        assertThat(browser.value("seats")).isEqualTo("3");
        user.type("seats", "1");
        pick("PRO");

        assertThat(save()).containsEntry("plan", "PRO").doesNotContainKey("seats");
    }

    @Test
    void rulesFollowWhatIsTyped() {
        open("rules");
        user.type("budget", "1,000.01");
        eventually(() -> assertThat(browser.find("[data-diva-required-mark]").isDisplayed())
                .isTrue());
        assertThat(browser.field("reason").getDomAttribute("aria-required")).isEqualTo("true");
        user.type("deposit", "2,000");
        user.type("lines[0].price", "1,500");
        eventually(() -> assertThat(browser.findAll("#formdiva_deposit-errors")).hasSize(1));
        assertThat(shows("lines[0].approver")).isTrue();

        user.type("budget", "2,000");
        user.type("reason", "Demo");
        eventually(() -> assertThat(browser.findAll("#formdiva_deposit-errors")).isEmpty());
        assertThat(shows("lines[0].approver")).isFalse();
        assertThat(save()).containsEntry("deposit", new BigDecimal("2000.00"));
    }

    private void pick(String plan) {
        user.tick("plan", plan);
        user.update("plan");
    }

    @Test
    void theBrowserAndTheServerAgree() {
        open("conditions");
        assertBothShow("none", "unticked");

        user.type("word", " yes ");
        user.type("first", "go");
        user.type("amount", "01.50");
        user.tick("colours", "blue");
        user.tick("box", "true");
        assertBothShow("second", "first", "half", "shade", "both");

        user.type("word", "Yes");
        user.type("amount", "15");
        user.tick("colours", "blue");
        user.tick("colours", "green");
        assertBothShow();

        user.type("word", "yes");
        user.type("amount", "");
        user.tick("box", "true");
        assertBothShow("second", "first", "none", "unticked");
    }

    @Test
    void aFieldThatIsNotShownCountsWithItsStoredValue() {
        pages.stored = () -> new HashMap<>(Map.of("word", "yes", "first", "go"));
        open("conditions");

        user.type("first", "stop");
        assertBothShow("first", "none", "unticked");
        user.type("word", "no");
        assertBothShow("second", "none", "unticked");
    }

    /** The server's decision is read from its answer with the script off. */
    private void assertBothShow(String... names) {
        assertThat(script(SHOWN)).as("in the browser").isEqualTo(List.of(names));
        browser.javaScript(false);
        user.submit(".save");
        assertThat(script(SHOWN)).as("on the server").isEqualTo(List.of(names));
        browser.javaScript(true);
        user.submit(".save");
        assertThat(script(SHOWN)).as("after loading").isEqualTo(List.of(names));
    }

    @Test
    void resettingTheFormDecidesAgain() {
        open("show_when");
        pick("TEAM");

        script("document.forms[0].reset()");

        eventually(() -> assertThat(shows("seats")).isFalse());
    }

    @ParameterizedTest
    @EnumSource
    void optionsFollowTheFieldThatTheyDependOn(User.Way way) {
        open(way, "depends_on");
        user.choose("country", "France");
        user.update("country");
        awaitValues("[name=city] option", "", "Lyon", "Paris");
        awaitAnnouncement("The options for City have changed");
        user.choose("city", "Paris");

        user.choose("country", "Norway");
        user.update("country");
        awaitValues("[name=city] option", "", "Bergen", "Oslo");
        assertThat(browser.value("city")).isEmpty();
        user.choose("city", "Oslo");

        assertThat(save()).isEqualTo(Map.of("country", "NO", "city", "Oslo"));
    }

    @Test
    void ofTwoAnswersOutOfOrderTheLaterQuestionWins() throws InterruptedException {
        open(User.Way.KEYBOARD, "depends_on");
        var hold = pages.holdNextAnswer();
        user.choose("country", "France");
        hold.awaitRequest();

        user.keys(Keys.ARROW_DOWN, Keys.TAB);
        awaitValues("[name=city] option", "", "Berlin", "Hamburg");
        hold.release();
        awaitFocusOn("city");
        user.choose("city", "Hamburg");

        assertThat(save()).isEqualTo(Map.of("country", "DE", "city", "Hamburg"));
    }
}
