package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;

class LanguagesTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "de | Ihr Name | Kontakt",
                "de-CH | Ihr Name | Kontakt",
                "en-GB, de;q=0.5 | Name | Contact",
                "it, de;q=0.5 | Ihr Name | Kontakt",
                "es | Nom de l'utilisateur | Contactez-nous"
            })
    void formAndPageHaveTheRequestsLanguageWithinTheOfferedOnes(String header, String label, String title) {
        var page = Site.open()
                .client()
                .with("Accept-Language", header)
                .get("/forms/contact")
                .page();

        assertThat(page.expectFirst("label").ownText()).isEqualTo(label);
        assertThat(page.title()).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({"de, Füllen Sie das Feld „Ihr Name“ aus", "it, Fill in “Name”"})
    void withoutSettingsAnyLanguageWillDoAndEnglishIsTheLastResort(String language, String error) {
        Client client = Site.secured().client().with("Accept-Language", language);

        var answer = client.post(
                "/forms/contact",
                fields("name", "", "_csrf", client.get("/forms/contact").token()));

        assertThat(answer.text()).contains(error);
    }

    @Test
    void theServersOwnLocaleIsNobodysWish() {
        var request = new MockHttpServletRequest();
        request.setAttribute(DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE, new AcceptHeaderLocaleResolver());

        assertThat(new LocaleSelector(List.of(), Locale.KOREAN).choose(Locale.getDefault(), request))
                .isEqualTo(Locale.KOREAN);
    }

    @Test
    void aResolversChoiceCountsOnlyWhereItIsOffered() {
        var languages = new LocaleSelector(List.of(Locale.GERMANY, Locale.FRENCH, Locale.ENGLISH), Locale.ENGLISH);
        var request = new MockHttpServletRequest();

        assertThat(languages.choose(Locale.GERMAN, request)).isEqualTo(Locale.GERMANY);
        assertThat(languages.choose(Locale.ITALIAN, request)).isEqualTo(Locale.ENGLISH);
        request.addHeader("Accept-Language", "it, fr-CA;q=0.5");
        assertThat(languages.choose(Locale.ITALIAN, request)).isEqualTo(Locale.FRENCH);
    }
}
