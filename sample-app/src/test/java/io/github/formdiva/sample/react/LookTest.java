package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Browser;
import io.github.formdiva.sample.browser.BrowserTest;
import io.github.formdiva.sample.browser.User;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** The gallery's pages as the script leaves them. */
class LookTest extends BrowserTest {

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap5", "plain"})
    void changedPagesAreSoundAndFitAPhone(String theme) {
        User user = new User(browser, User.Way.MOUSE);

        look("rows", theme, ".diva-row + .diva-row", () -> user.act("add guests"));
        look("freelist", theme, "[value='remove:3 tags']", () -> user.act("add tags"));
        look("chooser", theme, ".diva-suggested", () -> user.search("ticket", "77"));
        look("live", theme, "[aria-invalid]", () -> user.type("username", "X" + Keys.TAB));
        look("membership", theme, "[data-diva-list=chosen] [value=Legal]", () -> user.tick("teams", "Legal"));
        look("tabs", theme, "li:last-child > [aria-selected=true]", () -> user.press(".diva-links li:last-child a"));
        look("common-parts", theme, ".diva-tip[open]", () -> user.press(".diva-tip > summary"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"diva", "bootstrap5-horizontal", "daisyui"})
    void soAreThoseOfThemesWithAStructureOfTheirOwn(String theme) {
        changedPagesAreSoundAndFitAPhone(theme);
    }

    private void look(String type, String theme, String changed, Runnable change) {
        browser.width(Browser.DESKTOP);
        browser.open("/gallery/" + type + "?theme=" + theme);
        change.run();
        eventually(() -> browser.find(changed));

        assertSound("#example");
        browser.screenshot("changed-" + type + "-" + theme + "-desktop");
        browser.width(Browser.PHONE);
        browser.screenshot("changed-" + type + "-" + theme + "-phone");
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .as("width of %s", type)
                .isEqualTo((long) Browser.PHONE);
    }
}
