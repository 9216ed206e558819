package io.github.formdiva.sample.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The checks that other tests rely on do find faults. */
class ChecksTest extends BrowserTest {

    @Test
    void nuFindsInvalidMarkup() {
        browser.open("/tour/blank");

        assertThat(Nu.errors(browser.source())).isEmpty();
        assertThat(Nu.errors(browser.source().replace("</form>", "<p id=send></span></form>")))
                .anyMatch(error -> error.contains("Duplicate ID"))
                .anyMatch(error -> error.contains("span"));
    }

    @Test
    void axeFindsAControlWithoutALabel() {
        browser.open("/tour/blank");
        browser.driver().executeScript("document.querySelector('#example').append(document.createElement('input'))");

        assertThat(Axe.violations(browser.driver(), "#example"))
                .singleElement()
                .asString()
                .startsWith("label: <input>");
    }

    @Test
    void thePolicyRefusesAnInlineScriptAndTheConsoleSaysSo() {
        browser.open("/tour/blank");
        browser.driver()
                .executeScript("document.body.append(Object.assign(document.createElement('script'), {text: '1'}))");

        assertThat(browser.consoleErrors()).singleElement().asString().contains("default-src 'self'");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void javaScriptCanBeTurnedOff(boolean on) {
        browser.javaScript(on);
        browser.driver().get("data:text/html,<title>off</title><script>document.title='on'</script>");

        assertThat(browser.driver().getTitle()).isEqualTo(on ? "on" : "off");
    }
}
