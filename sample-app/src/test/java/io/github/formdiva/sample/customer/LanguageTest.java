package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest extends CustomerPages {

    @ParameterizedTest
    @CsvSource({"de, Geburtstag, Kostenlos", "fr, Date de naissance, Gratuite", "es, Fecha de nacimiento, Gratuita"})
    void theCookieCarriesTheLanguageToLabelsOptionsAndErrors(String language, String label, String option) {
        browser.submit("a[hreflang=" + language + "]");
        browser.open(EDIT);
        failOnBirthday();

        assertThat(browser.driver().manage().getCookieNamed("language").getValue())
                .isEqualTo(language);
        assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo(language);
        assertThat(browser.texts("label")).contains(label, option);
        assertThat(browser.errors()).singleElement().asString().contains(label).doesNotContain("in the past");
    }

    @Test
    void aLanguageThatIsNotOfferedGivesEnglish() {
        browser.open(EDIT + "?lang=ja");

        assertThat(browser.find("html").getDomAttribute("lang")).isEqualTo("en");
        assertThat(browser.texts("label")).contains("Birthday", "Free");
    }
}
