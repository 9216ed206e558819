package io.github.formdiva.sample.reseller;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Browser;
import io.github.formdiva.sample.browser.User;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each page of the application in each theme. It leaves screenshots in {@code target/screenshots}. */
@Tag("slow")
class ApplicationThemesTest extends ApplicationPages {
    private static final int NARROW = 320;

    @ParameterizedTest
    @ValueSource(strings = {"diva", "bootstrap5", "bootstrap5-horizontal", "daisyui", "plain"})
    void everyPageIsSoundAndFits(String theme) {
        start(User.Way.MOUSE, "?theme=" + theme);
        fillAbout();
        check(theme + "-1-about");
        user.submit(FORWARD);

        fillCompany(" ");
        user.submit(FORWARD);
        assertThat(browser.errors()).containsExactly("Fill in “Company name”");
        assertThat(browser.find(".diva-file").getText()).startsWith("logo.png (");
        check(theme + "-2-waiting");
        user.type("company", "Demo Ltd");
        user.submit(FORWARD);

        pick(0, "99999");
        user.act("add offers");
        pick(1, "12345");
        check(theme + "-3-rows");
        user.submit(FORWARD);

        assertStep("Check your answers");
        check(theme + "-4-review");
    }

    private void check(String name) {
        browser.width(NARROW);
        assertThat(browser.find("html").getDomProperty("scrollWidth")).as(name).isEqualTo(String.valueOf(NARROW));
        browser.screenshot("application-" + name + "-narrow");
        browser.width(Browser.DESKTOP);
        browser.screenshot("application-" + name);
        assertSound("#application");
    }
}
