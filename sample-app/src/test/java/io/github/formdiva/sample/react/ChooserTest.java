package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ChooserTest extends FixtureTest {

    private static final String TICKETS = "[name=ticket]";
    private static final String MATCHES = "[role=listbox]:not([aria-busy]) > [role=option]";

    private WebElement box(String name) {
        return browser.field("_" + name + "-query");
    }

    private String shownIn(String name) {
        return browser.value("_" + name + "-query");
    }

    private void awaitMatches(String... labels) {
        eventually(() -> assertThat(browser.findAll(MATCHES))
                .extracting(match -> match.getDomProperty("textContent"))
                .containsExactly(labels));
    }

    private void awaitTickets(int... numbers) {
        awaitMatches(IntStream.of(numbers).mapToObj(n -> "Demo ticket " + n).toArray(String[]::new));
    }

    private void storeTicket() {
        pages.stored = () -> new HashMap<>(Map.of("ticket", "42"));
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE_WITHOUT_SCRIPT", "KEYBOARD_WITHOUT_SCRIPT"})
    void withoutTheScriptItSearchesPagesAndPicks(User.Way way) {
        open(way, "chooser");
        assertThat(values(TICKETS)).isEmpty();

        user.search("ticket", "7777");
        awaitValues(TICKETS, "", "7777", "17777", "27777", "37777", "47777");
        awaitFocusOn("_ticket-query");
        user.act("page:1 ticket");
        user.tick("ticket", "67777");
        user.search("ticket", "99999");
        awaitValues(TICKETS, "67777", "", "99999");
        user.search("sizes", "small");
        user.tick("sizes", "Small");

        assertThat(save()).isEqualTo(Map.of("ticket", "67777", "sizes", List.of("Medium", "Small")));
    }

    @ParameterizedTest
    @EnumSource(names = {"KEYBOARD", "KEYBOARD_WITHOUT_SCRIPT"})
    void enterAfterTypingShowsTheMatchesAndSavesNothing(User.Way way) {
        open(way, "mixed");

        user.type("_ticket-query", "99999" + Keys.ENTER);

        eventually(() ->
                assertThat(browser.texts(".diva-matches label, " + MATCHES)).contains("Demo ticket 99999"));
        assertThat(pages.saved).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole", "pieces"})
    void itOpensOnFocusAndEnterChoosesTheMatch(String layout) {
        storeTicket();
        open(User.Way.KEYBOARD, layout, "chooser");
        assertThat(box("ticket").getAriaRole()).isEqualTo("combobox");
        assertThat(box("ticket").getAccessibleName()).isEqualTo("Ticket");
        assertThat(box("ticket").getDomAttribute("aria-expanded")).isEqualTo("false");
        assertThat(shownIn("ticket")).isEqualTo("Demo ticket 42");

        user.tabTo(box("ticket"));
        awaitTickets(1, 2, 3, 4, 5);
        awaitAnnouncement("Matches 1 to 5");
        assertThat(box("ticket").getDomAttribute("aria-expanded")).isEqualTo("true");
        user.keys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_UP);
        assertThat(browser.find("#" + box("ticket").getDomAttribute("aria-activedescendant"))
                        .getText())
                .isEqualTo("Demo ticket 2");
        assertSound();
        user.keys(Keys.ENTER);

        assertThat(shownIn("ticket")).isEqualTo("Demo ticket 2");
        assertThat(browser.findAll("[role=option], [aria-expanded=true]")).isEmpty();
        assertThat(pages.saved).isEmpty();
        browser.loadNext(() -> user.keys(Keys.ENTER));
        assertThat(pages.saved.get(0)).containsEntry("ticket", "2");
    }

    @Test
    @Tag("slow")
    void enterTakesTheFirstMatchOfATextButNeverOneOfAnEarlierText() throws InterruptedException {
        open("chooser");
        user.search("ticket", "9999");
        awaitTickets(9999, 19999, 29999, 39999, 49999);
        var hold = pages.holdNextAnswer();

        user.keys("9", Keys.ENTER);
        hold.awaitRequest();
        assertThat(browser.find("[role=listbox][aria-busy=true] + *").getText()).isEqualTo("Searching…");
        assertThat(values(TICKETS + ":checked")).isEmpty();
        hold.release();
        awaitTickets(99999);
        user.keys(Keys.ENTER);

        assertThat(save()).containsEntry("ticket", "99999");
    }

    @Test
    @Tag("slow")
    void aLateAnswerDoesNotReplaceALaterOne() throws InterruptedException {
        open("chooser");
        box("ticket").click();
        awaitTickets(1, 2, 3, 4, 5);
        var hold = pages.holdNextAnswer();
        user.keys("9");
        hold.awaitRequest();

        user.keys("9999");
        awaitTickets(99999);
        hold.release();
        user.keys(Keys.ARROW_DOWN, Keys.ENTER);

        assertThat(save()).containsEntry("ticket", "99999");
    }

    @Test
    void scrollingAndTheArrowLoadMore() {
        open("mixed");
        user.search("ticket", "0000");
        awaitTickets(10000, 20000, 30000);

        script("document.querySelector('[role=listbox]').scrollTop = 999");
        awaitTickets(10000, 20000, 30000, 40000, 50000, 60000);
        user.keys(Keys.ARROW_UP);
        eventually(() -> assertThat(browser.findAll(MATCHES).size()).isGreaterThanOrEqualTo(9));
        user.keys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        awaitAnnouncement("Matches: 10");
        user.keys(Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER);

        assertThat(save()).containsEntry("ticket", "100000");
    }

    @Test
    @Tag("slow")
    void escapeAndLeavingKeepTheChoice() {
        storeTicket();
        open("chooser");

        for (Keys key : List.of(Keys.ESCAPE, Keys.TAB)) {
            user.search("ticket", "x");
            awaitAnnouncement("No matches");
            user.keys(key);
            assertThat(shownIn("ticket")).isEqualTo("Demo ticket 42");
            assertThat(box("ticket").getDomAttribute("aria-expanded")).isEqualTo("false");
        }

        user.keys(Keys.ESCAPE);
        assertThat(save()).containsEntry("ticket", "42");
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE", "KEYBOARD", "MOUSE_WITHOUT_SCRIPT"})
    @Tag("slow")
    void aStoredChoiceCanBeTakenBack(User.Way way) {
        storeTicket();
        open(way, "chooser");

        switch (way) {
            case MOUSE -> user.press("[aria-label='Clear Ticket']");
            case KEYBOARD -> user.search("ticket", "");
            default -> user.tick("ticket", "");
        }
        user.keys(Keys.TAB, Keys.ESCAPE);

        assertThat(save().get("ticket")).isNull();
    }

    @Test
    void severalAreChips() {
        open("chooser");
        int height = browser.find("[data-diva-multiple]").getRect().getHeight();

        for (String size : List.of("Large", "Small", "Extra small")) {
            user.search("sizes", size);
            user.pick("sizes", size, size);
        }
        assertThat(browser.texts(".diva-chip")).containsExactly("Medium", "Large", "Small", "Extra small");
        awaitMatches("Extra small", "Small", "Medium", "Large");
        assertSound();
        user.keys(Keys.BACK_SPACE);
        new Actions(browser.driver())
                .doubleClick(browser.find("[aria-label='Remove Medium']"))
                .perform();
        awaitAnnouncement("Medium removed");
        assertThat(browser.texts("[role=option][aria-selected=true]")).containsExactly("Small", "Large");
        user.keys(Keys.ESCAPE);

        assertThat(browser.find("[data-diva-multiple]").getRect().getHeight()).isEqualTo(height);
        assertThat(save()).containsEntry("sizes", List.of("Large", "Small"));
    }

    @Test
    void aSearchSendsOnlyWhatItDependsOn() {
        open("choosers");
        user.type("note", "A long and private text");

        box("city").click();
        awaitMatches("Lyon", "Paris");

        assertThat(pages.parameters.get(0))
                .filteredOn(name -> !name.startsWith("_diva"))
                .containsExactlyInAnyOrder("_csrf", "abroad", "_abroad", "country", "_city-query");
    }

    @Test
    void aSearchSendsEveryFieldThatItsConditionsName() {
        open("deciding");
        user.type("budget", "10");
        user.type("lines[0].price", "20");
        box("lines[0].city").click();
        awaitMatches("Lyon", "Paris");

        assertThat(pages.parameters.get(pages.parameters.size() - 1))
                .contains("budget", "_urgent", "country", "lines[0].price")
                .doesNotContain("note");
    }

    @Test
    @Tag("slow")
    void aHandlerThatNeedsAnotherFieldGetsTheWholeForm() {
        pages.needed = "note";
        open("choosers");

        box("city").click();

        awaitMatches("Lyon", "Paris");
    }

    @Test
    @Tag("slow")
    void itFollowsTheFieldItDependsOnAndIsFollowed() throws InterruptedException {
        open("choosers");
        user.search("city", "par");
        user.pick("city", "Paris", "Paris");
        assertThat(shows("sight")).isTrue();
        user.type("note", "x");
        eventually(() -> assertThat(pages.actions).contains("check city"));
        var hold = pages.holdNextAnswer();

        user.choose("country", "DE");
        hold.awaitRequest();
        user.search("city", "ber");
        awaitMatches("Berlin");
        hold.release();

        eventually(() -> assertThat(shows("sight")).isFalse());
        assertThat(shownIn("city")).isEqualTo("ber");
        user.pick("city", "Berlin", "Berlin");
        assertThat(save()).containsEntry("city", "Berlin");
    }

    @Test
    void anErrorLeadsToItAndGoesWithAChoice() {
        open("choosers");
        user.submit(".save");
        assertThat(box("city").getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(box("city").getDomAttribute("aria-required")).isEqualTo("true");
        assertThat(box("city").getDomAttribute("aria-describedby")).isEqualTo("formdiva_city-errors");

        user.press("[data-diva-summary] a");
        awaitFocusOn("_city-query");
        user.pick("city", "Lyon", "Lyon");
        user.keys(Keys.TAB);
        eventually(() ->
                assertThat(browser.findAll("[aria-invalid], [id$=-errors]")).isEmpty());

        user.press("[aria-label='Clear City']");
        user.keys(Keys.TAB);
        eventually(() -> assertThat(box("city").getDomAttribute("aria-invalid")).isEqualTo("true"));
    }

    @Test
    @Tag("slow")
    void labelsStayTextAndADisabledMatchCannotBeChosen() {
        String label = "<b>$& \\ \"é\"</b>";
        pages.stored = () -> new HashMap<>(Map.of("abroad", true, "country", "FR", "city", "Lyon"));
        open("choosers");

        box("odd").click();
        user.pick("odd", "no", "Sold out");
        assertThat(shownIn("odd")).isEmpty();
        user.pick("odd", "a\"b", label);

        awaitAnnouncement(label + " chosen");
        assertThat(save()).containsEntry("odd", "a\"b");
    }

    @Test
    void aDialogOpensAtTheFirstControl() {
        open("mixed");
        script("""
            const dialog = document.createElement('dialog');
            dialog.append(document.forms[0]);
            document.querySelector('main').append(dialog);
            dialog.showModal();""");

        assertThat(script("return document.activeElement.name || document.activeElement.className"))
                .isEqualTo("email");
    }

    @Test
    void aDialogNeitherCutsTheListOffNorClosesWithIt() {
        open("chooser");
        script("""
                const dialog = document.createElement('dialog');
                dialog.style.height = '7rem';
                dialog.append(document.forms[0]);
                document.querySelector('main').append(dialog);
                dialog.showModal();""");
        box("ticket").click();

        awaitTickets(1, 2, 3, 4, 5);
        var last = browser.findAll(MATCHES).get(4).getRect();
        var dialog = browser.find("dialog").getRect();
        assertThat(last.getY()).isGreaterThan(dialog.getY() + dialog.getHeight());
        user.pick("ticket", "5", "Demo ticket 5");
        assertThat(shownIn("ticket")).isEqualTo("Demo ticket 5");

        user.keys(Keys.ARROW_DOWN, Keys.ESCAPE);
        assertThat(browser.findAll("dialog[open]")).hasSize(1);
        user.keys(Keys.ESCAPE);
        assertThat(browser.findAll("dialog[open]")).isEmpty();
    }
}
