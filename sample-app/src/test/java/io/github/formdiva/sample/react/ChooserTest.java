package io.github.formdiva.sample.react;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class ChooserTest extends FixtureTest {

    private static final String TICKETS = "[name=ticket]";

    @ParameterizedTest
    @EnumSource
    void searchesPagesAndPicks(User.Way way) {
        open(way, "chooser");
        assertThat(values(TICKETS)).isEmpty();

        user.search("ticket", "7777");
        awaitValues(TICKETS, "", "7777", "17777", "27777", "37777", "47777");
        awaitAnnouncement("Matches 1 to 5");
        awaitFocusOn("_ticket-query");
        user.act("page:1 ticket");
        user.tick("ticket", "67777");
        user.search("ticket", "99999");
        awaitValues(TICKETS, "67777", "", "99999");
        user.search("sizes", "small");
        user.tick("sizes", "Small");

        assertThat(save()).isEqualTo(Map.of("ticket", "67777", "sizes", List.of("Medium", "Small")));
    }

    @Test
    void aStoredChoiceCanBeTakenBack() {
        pages.stored = () -> new HashMap<>(Map.of("ticket", "42"));
        open("chooser");
        assertThat(browser.box("ticket", "42").getAccessibleName()).isEqualTo("Demo ticket 42");

        user.tick("ticket", "");

        assertThat(save().get("ticket")).isNull();
    }

    @Test
    void aLateAnswerKeepsWhatWasPickedAndTypedMeanwhile() throws InterruptedException {
        open("mixed");
        user.search("ticket", "5000");
        awaitValues(TICKETS, "", "5000", "15000", "25000");
        var hold = pages.holdNextAnswer();
        user.act("page:1 ticket");
        hold.awaitRequest();

        user.tick("ticket", "15000");
        hold.release();

        awaitValues(TICKETS, "15000", "", "35000", "45000", "50000");
        assertThat(user.focused().getDomAttribute("value")).isEqualTo("15000");
        assertThat(save()).containsEntry("ticket", "15000");
    }

    @Test
    void theFocusSurvivesTheLastPage() {
        open(User.Way.KEYBOARD, "mixed");
        user.search("ticket", "0000");
        awaitValues(TICKETS, "", "10000", "20000", "30000");

        user.act("page:1 ticket");
        user.keys(Keys.ENTER, Keys.ENTER);

        awaitValues(TICKETS, "", "100000");
        assertThat(user.focused().getText()).isEqualTo("Previous");
    }

    @ParameterizedTest
    @EnumSource(names = {"KEYBOARD", "KEYBOARD_WITHOUT_SCRIPT"})
    void enterInTheSearchBoxShowsTheMatchesAndSavesNothing(User.Way way) {
        open(way, "mixed");

        user.type("_ticket-query", "99999" + Keys.ENTER);

        awaitValues(TICKETS, "", "99999");
        assertThat(pages.saved).isEmpty();
    }
}
