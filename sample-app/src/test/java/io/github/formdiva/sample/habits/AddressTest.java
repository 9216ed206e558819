package io.github.formdiva.sample.habits;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the script sends an action, for each way in which a page can say where a form goes. */
class AddressTest extends TripTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''                           | <button hx-post=there>                     | POST there",
                "''                           | <button type=button data-hx-put=there>     | PUT there",
                "''                           | <button hx-get=a></button><button hx-post=there> | POST there",
                "''                           | <button formmethod=post formaction=there>  | POST there",
                "''                           | <button>                                   | POST here",
                "method=post                  | <button hx-post=there>                     | POST there",
                "method=post                  | <button hx-post=delete></button><button>   | POST here",
                "method=post | <button formaction=delete></button><button formaction=there> | POST here",
                "method=post action=there     | <button formaction=delete>                 | POST there",
                "''                           | <button hx-post=delete hx-confirm></button><button hx-post=there> | POST there",
                "method=post action=there     | <button hx-put=there>                      | PUT there",
                "hx-patch=there               | <button>                                   | PATCH there",
                "hx-action=there hx-method=put | <button>                                  | PUT there",
                "hx-get=there                 | <button>                                   | POST there",
                "action=there hx-post=other   | <button>                                   | POST there"
            })
    void anActionGoesWhereSaveGoesAndNeverIntoAnAddress(String attributes, String buttons, String expected) {
        open("bare/none/button/rows");
        script("""
                const [attributes, buttons] = arguments;
                document.querySelector('#save').remove();
                const old = document.forms.trip;
                old.outerHTML = `<form ${attributes}>${old.innerHTML}${buttons}</form>`;
                window.fetch = (url, {method}) => new Promise(() => {
                  window.sent = `${method} ${url.href === location.href ? 'here' : url.href.split('/').at(-1)}`;
                });""", attributes, buttons);

        click(ADD);

        eventually(() -> assertThat(script("return window.sent")).isEqualTo(expected));
    }

    @Test
    void saveDoesNotWaitForAnotherButtonsDownload() {
        open("bare/none/button/rows");
        script("""
            const old = document.forms.trip;
            document.querySelector('#save').remove();
            old.outerHTML = `<form method=post>${old.innerHTML}<button id=pdf name=pdf></button><button id=save></button></form>`;
            window.sent = [];
            addEventListener('submit', (event) => {
              sent.push(event.submitter.id);
              // Like a download, this leaves the page as it is.
              event.target.action = 'javascript:void 0';
              setTimeout(() => event.target.removeAttribute('action'));
            });""");

        for (String button : List.of("#pdf", "#pdf", "#save")) {
            script("document.querySelector(arguments[0]).click()", button);
        }

        assertThat(script("return sent.join()")).isEqualTo("pdf,save");
    }

    @Test
    void afterARefusalABareFormStillPosts() {
        open("bare/none/button/rows");
        line.holdNextPost();
        click(ADD);
        line.awaitPost();
        line.fail();
        eventually(() -> find("[data-diva-failure]"));

        browser.submit(ADD);

        assertThat(shownRows()).hasSize(4);
        assertThat(line.queries).isEmpty();
    }
}
