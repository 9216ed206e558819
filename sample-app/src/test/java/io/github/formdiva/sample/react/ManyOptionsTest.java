package io.github.formdiva.sample.react;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the script adds to membership and tree. */
class ManyOptionsTest extends FixtureTest {

    @Test
    void aFilterHidesOptionsAndKeepsTheirValues() {
        open("membership");
        WebElement filter = browser.find("[data-diva-filter]");
        assertThat(filter.getAccessibleName()).isEqualTo("Filter Teams");

        user.type(filter, "GAL lé" + Keys.ENTER);

        assertThat(browser.texts("[data-diva-position]:not([hidden])")).containsExactly("Legal");
        assertThat(browser.box("teams", "Design").isDisplayed()).isFalse();
        awaitAnnouncement("Matches: 1");
        user.tick("teams", "Legal");
        assertThat(save()).containsEntry("teams", List.of("Design", "Legal", "Support"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[value=Engineering]", "[value=Engineering] + label"})
    @Tag("slow")
    void aDoubleClickMovesOneOption(String target) {
        open("membership");

        new Actions(browser.driver()).doubleClick(browser.find(target)).perform();

        assertThat(save()).containsEntry("teams", List.of("Design", "Engineering", "Support"));
    }

    @Test
    void aBranchIsTickedAsAWhole() {
        open(User.Way.KEYBOARD, "tree");
        WebElement europe = browser.find("[aria-label='Select all: Within Europe']");
        WebElement nordic = browser.find("[aria-label='Select all: Nordic countries']");
        assertThat(europe.getDomProperty("indeterminate")).isEqualTo("true");

        user.tabTo(europe);
        user.keys(Keys.SPACE);
        assertThat(values("[name=regions]:checked")).containsExactly("FR", "NO", "SE");
        assertThat(europe.isSelected()).isTrue();
        nordic.click();
        assertThat(europe.getDomProperty("indeterminate")).isEqualTo("true");
        browser.find("[aria-label='Select all: Asia']").click();

        assertSound();
        assertThat(save()).containsEntry("regions", List.of("FR", "JP", "IN"));
    }
}
