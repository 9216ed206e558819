package io.github.formdiva.sample.theme;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.Browser;
import io.github.formdiva.sample.browser.BrowserTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Rectangle;

/** Where the browser puts things. */
class ArrangementTest extends BrowserTest {

    private Rectangle box(String selector) {
        return browser.find(selector).getRect();
    }

    @ParameterizedTest
    @ValueSource(strings = {"diva", "bootstrap5", "bootstrap5-horizontal", "daisyui", "plain"})
    void theGalleryShowsSpansAndAffixesInEachTheme(String theme) {
        browser.open("/gallery/span");
        browser.submit(".heading a[href$='theme=" + theme + "']");
        Rectangle price = box("div:has(> #formdiva_price_label)");

        assertThat(browser.texts(".heading [aria-current]")).containsExactly(theme);
        assertThat(box(".diva-span-2").y).isEqualTo(price.y);
        assertThat(box(".diva-span-2").width).isGreaterThanOrEqualTo(2 * price.width);
        assertThat(box(".diva-prefix").y).isEqualTo(box("[name=price]").y);
        assertThat(box(".diva-prefix").x).isLessThan(box("[name=price]").x);
        assertThat(box(".sources").x).isLessThan(box("#example").x);
        assertSound();

        browser.width(Browser.PHONE);
        assertThat(box(".diva-span-2").width).isEqualTo(box("div:has(> #formdiva_price_label)").width);
        assertThat(box("#example").y).isLessThan(box(".sources").y);
    }

    @Test
    void horizontalLabelsStandBesideTheirControlsExceptOnAPhone() {
        browser.open("/gallery/text?theme=bootstrap5-horizontal");
        assertThat(box("label[for=formdiva_title]").y).isEqualTo(box("[name=title]").y);

        browser.width(Browser.PHONE);
        assertThat(box("label[for=formdiva_title]").y).isLessThan(box("[name=title]").y);
    }

    @Test
    void theCounterFollowsTheTextAndSpeaksNearTheLimit() {
        browser.open("/gallery/counter?theme=diva");
        assertThat(browser.texts(".diva-counter")).containsExactly("Characters left: 20", "Characters left: 200");

        browser.type("story", "a\nb");
        browser.type("headline", "x".repeat(25));

        assertThat(browser.texts(".diva-counter")).containsExactly("Characters left: 0", "Characters left: 197");
        browser.await(() ->
                browser.find("[aria-live=polite]").getDomProperty("textContent").equals("Characters left: 0"));
    }

    @Test
    void theCounterCountsWhatTheServerRefused() {
        browser.open("/gallery/counter");
        browser.pick("headline", "x".repeat(23));
        browser.submit("#send");

        assertThat(browser.texts(".diva-over")).containsExactly("Characters too many: 3");
    }

    @Test
    void withoutTheScriptTheCounterGivesTheLimit() {
        browser.javaScript(false);
        browser.open("/gallery/counter");

        assertThat(browser.texts(".diva-counter")).containsExactly("Up to 20 characters", "Up to 200 characters");
    }
}
