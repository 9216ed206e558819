package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The script on each kind of page, and when its requests fail. */
class PagesTest extends FixtureTest {

    @Test
    void worksPieceByPiece() {
        open(User.Way.MOUSE, "pieces", "mixed");
        assertThat(browser.find("[for=formdiva_region]").isDisplayed()).isFalse();

        new MixedForm(this, "").fill();

        assertThat(browser.find("[for=formdiva_region]").isDisplayed()).isTrue();
        assertThat(save()).isEqualTo(MixedForm.FILLED);
    }

    @Test
    void worksInAGetForm() {
        open("mixed-get");

        new MixedForm(this, "").fill();

        assertThat(save()).isEqualTo(MixedForm.FILLED);
    }

    @Test
    void keepsTwoFormsApartAndRunsOnceWhenIncludedTwice() {
        open(User.Way.MOUSE, "pair", "mixed");
        assertThat(browser.findAll("script")).hasSize(2);

        new MixedForm(this, "b.").fill();

        assertThat(pages.actions).containsOnlyOnce("add b.guests");
        assertThat(browser.findAll("form:first-of-type .diva-row, [name='a.ticket']"))
                .isEmpty();
        assertThat(shows("a.region")).isFalse();
        user.submit("form:last-of-type .save");
        assertThat(pages.saved).containsExactly(MixedForm.FILLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"action", "hx-post"})
    void worksOnAFormThatIsInsertedLater(String addressAttribute) {
        open(User.Way.MOUSE, "empty", "mixed");
        insert("mixed", addressAttribute);

        new MixedForm(this, "").fill();

        assertThat(browser.consoleErrors()).isEmpty();
    }

    @Test
    void makesTabsOfMarkupThatIsInsertedLater() {
        open(User.Way.MOUSE, "empty", "tabs");
        insert("tabs", "action");

        eventually(() -> assertThat(browser.texts("[role=tab]")).containsExactly("Profile", "Contact"));
        assertThat(shows("email")).isFalse();
    }

    private void insert(String form, String addressAttribute) {
        browser.driver().executeAsyncScript("""
                const [form, attribute, done] = arguments;
                fetch('../whole/' + form).then(answer => answer.text()).then(page => {
                  document.querySelector('main').innerHTML =
                      page.match(/<form.*<\\/form>/s)[0].replace(' action=', ` ${attribute}=`);
                  done();
                });""", form, addressAttribute);
    }

    @Test
    void fieldsMayBeNamedLikePropertiesOfAForm() {
        open("clashing");

        user.act("add guests");

        awaitFocusOn("guests[0].name");
    }

    @Test
    void anEndedSessionIsSaidAndTheNextPressShowsTheApplicationsAnswer() {
        open("mixed");
        user.type("tags", "typed");
        browser.driver().manage().deleteAllCookies();

        user.act("add guests");

        awaitFailure();
        assertThat(browser.value("tags")).isEqualTo("typed");
        user.submit("[value='add guests']");
        assertThat(browser.findAll("[data-diva-field]")).isEmpty();
    }

    @Test
    void aRedirectToTheBlankFormIsNotTakenForTheAnswer() {
        open("mixed");
        user.search("ticket", "99999");
        user.pick("ticket", "99999", "Demo ticket 99999");
        pages.redirects = true;

        user.search("ticket", "1");

        awaitFailure();
        assertThat(browser.box("ticket", "99999").isSelected()).isTrue();
    }

    @Test
    void aLostConnectionIsSaidAndCanBeTriedAgain() {
        open("mixed");
        block("*/fixture/*");
        try {
            user.choose("country", "France");
            awaitFailure();
        } finally {
            block();
        }

        user.press(".diva-update");

        awaitValues("[name=city] option", "", "Lyon", "Paris");
        assertThat(browser.findAll(".diva-failure")).isEmpty();
    }

    private void block(String... urls) {
        browser.driver().executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(urls)));
    }

    private void awaitFailure() {
        eventually(() -> assertThat(browser.find(".diva-failure").getText()).startsWith("This could not be updated."));
        awaitAnnouncement(browser.find(".diva-failure").getText());
    }
}
