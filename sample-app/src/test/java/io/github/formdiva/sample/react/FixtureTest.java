package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import io.github.formdiva.sample.browser.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;

/** The base of tests on {@link FixturePages}. */
abstract class FixtureTest extends BrowserTest {

    @Autowired
    FixturePages pages;

    User user;

    @BeforeEach
    void resetPages() {
        pages.reset();
    }

    void open(String form) {
        open(User.Way.MOUSE, form);
    }

    void open(User.Way way, String form) {
        open(way, "whole", form);
    }

    void open(User.Way way, String layout, String form) {
        user = new User(browser, way);
        browser.open("/fixture/" + layout + "/" + form);
    }

    /** Saves, and gives what the server stored. Nothing before it may have saved, or upset the console. */
    Map<String, Object> save() {
        assertThat(pages.saved).isEmpty();
        assertThat(browser.consoleErrors()).isEmpty();
        user.submit(".save");
        assertThat(browser.errors()).isEmpty();
        assertThat(pages.saved).hasSize(1);
        return pages.saved.get(0);
    }

    /** The values of the matching controls. */
    List<Object> values(String selector) {
        return List.copyOf(
                (List<?>) script("return [...document.querySelectorAll(arguments[0])].map(c => c.value)", selector));
    }

    void awaitValues(String selector, Object... expected) {
        eventually(() -> assertThat(values(selector)).containsExactly(expected));
    }

    void awaitFocusOn(String name) {
        eventually(() -> assertThat(user.focused().getDomAttribute("name")).isEqualTo(name));
    }

    void awaitAnnouncement(String text) {
        if (user.hasScript()) {
            eventually(() -> assertThat(browser.findAll("[aria-live=polite] > *"))
                    .extracting(line -> line.getDomProperty("textContent"))
                    .contains(text));
        }
    }

    boolean shows(String name) {
        return browser.field(name).isDisplayed();
    }

    Object script(String code, Object... arguments) {
        return browser.driver().executeScript(code, arguments);
    }
}
