package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Browser;
import io.github.formdiva.sample.browser.User;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class SectionsTest extends FixtureTest {

    private static final String HOURS = "Monday";

    @ParameterizedTest
    @EnumSource
    void everyTabIsReachedAndSaved(User.Way way) {
        open(way, "tabs");
        assertThat(shows("email")).isEqualTo(!user.hasScript());
        user.type("name", "Demo");

        if (way == User.Way.KEYBOARD) {
            user.tabTo(browser.find("[role=tab]"));
            user.keys(Keys.ARROW_LEFT);
        } else {
            user.press(".diva-links li:last-child a");
        }
        assertThat(shows("name")).isEqualTo(!user.hasScript());
        user.type("email", "a@example.com");

        assertThat(save()).containsEntry("name", "Demo").containsEntry("email", "a@example.com");
    }

    @ParameterizedTest
    @CsvSource({"tabs,email", "panel,seats"})
    void theBrowsersOwnComplaintOpensTheSection(String form, String required) {
        open(form);
        assertThat(shows(required)).isFalse();

        user.press(".save");

        awaitFocusOn(required);
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void theServersErrorAndItsLinkOpenTheTab() {
        user = new User(browser, User.Way.MOUSE);
        browser.open("/gallery/tabs");

        user.submit("#send");
        assertThat(browser.texts("[aria-selected=true]")).containsExactly("Contact");

        user.press("[role=tab]");
        user.press("[data-diva-summary] a");
        awaitFocusOn("email");
    }

    @Test
    void tabsAndPinsFollowConditionsAndAPinOpensItsTab() {
        open("sections");
        assertThat(browser.texts(".diva-links a")).doesNotContain("Firm");

        user.tick("business", "true");
        assertThat(browser.texts(".diva-links a")).containsExactly("Person", "Firm", "More", "Person", "Firm", "More");
        user.press(".diva-pins [href$=firm]");
        assertThat(shows("vat")).isTrue();

        user.tick("business", "true");
        assertThat(browser.texts("[aria-selected=true]")).containsExactly("Person");
    }

    @ParameterizedTest
    @EnumSource
    void anAccordionKeepsOnePanelOpen(User.Way way) {
        open(way, "panel");
        user.type("name", "Demo");

        // Without the script, a panel that holds a required field starts open.
        user.press(user.hasScript() ? "div:nth-of-type(2) > details > summary" : "summary");
        assertThat(shows("name")).isFalse();
        user.type("seats", "2");

        assertThat(save()).containsEntry("name", "Demo").containsKey("seats");
    }

    @ParameterizedTest
    @EnumSource
    void aPinLeadsToItsSectionAndStaysInSight(User.Way way) {
        browser.driver()
                .executeCdpCommand(
                        "Emulation.setDeviceMetricsOverride",
                        Map.of("width", Browser.PHONE, "height", 200, "deviceScaleFactor", 1, "mobile", false));
        open(way, "scroll-pin");

        user.press(".diva-pins li:nth-child(2) a");

        eventually(() -> assertThat(top(".diva-pins")).isZero());
        assertThat(top(":target"))
                .isBetween(browser.find(".diva-pins").getRect().getHeight(), 150);
        user.keys(Keys.TAB);
        awaitFocusOn("street");
    }

    private int top(String selector) {
        return ((Number) script("return document.querySelector(arguments[0]).getBoundingClientRect().top", selector))
                .intValue();
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "MOUSE_WITHOUT_SCRIPT", "KEYBOARD_WITHOUT_SCRIPT"})
    void asyncContentIsLoadedOrLinked(User.Way way) {
        open(way, "async");

        if (!user.hasScript()) {
            user.submit("[data-diva-async] a");
        }

        eventually(() -> assertThat(browser.find("body").getText()).contains(HOURS));
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "KEYBOARD"})
    void aPanelLoadsWhenOpenedAndAFailedLoadLeavesTheLink(User.Way way) {
        open(way, "loading");
        eventually(() -> assertThat(browser.findAll("[aria-busy]")).isEmpty());
        assertThat(browser.texts(".diva-async")).containsExactly("Missing");
        assertThat(browser.find("details").getDomProperty("textContent")).doesNotContain(HOURS);

        user.press("summary");

        eventually(() -> assertThat(browser.find("details").getText()).contains(HOURS));
    }

    @Test
    void aTabIsMarkedWhileItHoldsAnError() {
        open("checked-tabs");
        String tab = ".diva-links li:last-child a";
        user.press(tab);

        user.type("code", "x" + Keys.TAB);
        eventually(() -> assertThat(browser.find(tab).getAccessibleName()).matches("Two ?has an error"));
        assertThat(browser.findAll(".diva-tab-error")).hasSize(1);
        assertSound();

        user.type("code", "1" + Keys.TAB);
        eventually(() -> assertThat(browser.findAll(".diva-tab-error")).isEmpty());
    }
}
