package io.github.formdiva.sample.react;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class InputsTest extends FixtureTest {

    @ParameterizedTest
    @EnumSource
    void aSliderShowsItsValue(User.Way way) {
        open(way, "slider");
        assertThat(browser.texts("output")).containsExactly("40");

        if (user.hasMouse()) {
            user.press("[name=volume]");
        } else {
            user.tabTo(browser.field("volume"));
            user.keys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        }

        assertThat(browser.texts("output")).containsExactly(user.hasScript() ? "50" : "40");
        assertThat(save().get("volume")).hasToString("50");
        assertThat(browser.texts("output")).containsExactly("50");
    }

    @ParameterizedTest
    @EnumSource
    void theSubmissionTellsWhichButtonWasPressed(User.Way way) {
        open(way, "button");

        user.submit("[name=publish]");
        assertThat(List.of(pressed("draft"), pressed("publish"))).containsExactly(false, true);

        user.type("title", "By Enter");
        browser.loadNext(() -> user.keys(Keys.ENTER));
        assertThat(List.of(pressed("draft"), pressed("publish"))).containsExactly(false, false);
        assertThat(pages.saved).hasSize(2).last().isEqualTo(Map.of("title", "By Enter"));
    }

    private boolean pressed(String button) {
        return pages.lastSubmission.value(button) != null;
    }

    @ParameterizedTest
    @EnumSource
    void membersMoveBetweenTheLists(User.Way way) {
        open(way, "membership");

        user.tick("teams", "Finance");
        user.tick("teams", "Design");

        assertThat(user.focused().getDomAttribute("value")).isEqualTo("Design");
        if (user.hasScript()) {
            awaitAnnouncement("Chosen: Finance");
            assertThat(values("[data-diva-list=available] input"))
                    .containsExactly("Design", "Engineering", "Legal", "Sales");
        }
        assertThat(save()).containsEntry("teams", List.of("Finance", "Support"));
        assertThat(values("[data-diva-list=chosen] input")).containsExactly("Finance", "Support");
    }

    @ParameterizedTest
    @EnumSource
    void aTreeOpensAndPicks(User.Way way) {
        open(way, "tree");
        assertThat(browser.box("regions", "JP").isDisplayed()).isFalse();

        user.press(".diva-tree > ul > li:last-child summary");
        user.tick("regions", "JP");

        assertThat(save()).containsEntry("regions", List.of("NO", "JP"));
    }

    @ParameterizedTest
    @EnumSource
    void aTipOpensAndCloses(User.Way way) {
        open(way, "common-parts");
        WebElement tip = browser.find(".diva-tip > div");
        assertThat(tip.isDisplayed()).isFalse();

        user.press(".diva-tip > summary");
        assertThat(tip.getText()).isEqualTo("It is on the label of your last parcel.");

        if (way == User.Way.KEYBOARD) {
            user.keys(Keys.ESCAPE);
        } else {
            user.press(".diva-tip > summary");
        }
        assertThat(tip.isDisplayed()).isFalse();
    }
}
