package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ListTest extends CustomerPages {

    @Test
    void searchesByAGetWithoutAToken() {
        browser.type("text", "EXAMPLE.ORG");
        browser.submit("#search");
        assertThat(names()).containsExactly("Demo Customer C", "Demo Customer D");

        browser.choose("country", "Spain");
        browser.choose("plan", "Team");
        browser.submit("#search");
        assertThat(names()).containsExactly("Demo Customer C");
        assertThat(browser.path()).isEqualTo("/customers?text=EXAMPLE.ORG&plan=TEAM&country=ES");

        browser.submit("a[hreflang=de]");
        assertThat(names()).containsExactly("Demo Customer C");
    }

    @Test
    void aWrongAddressIsAnErrorOfTheSearchForm() {
        browser.open("/customers?country=XX");

        assertThat(browser.errors()).containsExactly("Choose one of the listed options for “Country”");
        assertSound();
    }

    @Test
    void viewsAndDeletes() {
        browser.submit("a[href$='/1000/view']");
        assertThat(browser.texts("dd")).contains("test@example.net", "Ireland", "Pro", "Yes");

        browser.find("summary").click();
        browser.submit("#delete");

        assertThat(browser.texts("[role=status]")).containsExactly("The customer was deleted.");
        assertThat(names()).hasSize(4).doesNotContain("Test Customer");
        browser.open(EDIT);
        assertThat(browser.texts(".intro")).containsExactly("There is no such page.");
    }

    private List<String> names() {
        return browser.texts("#customers tbody th");
    }
}
