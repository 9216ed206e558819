package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;

class RowsTest extends FixtureTest {

    private static final String NAMES = "[name^=guests][name$='.name']";

    private static Map<String, Object> guests(String... names) {
        List<Map<String, Object>> guests = new ArrayList<>();
        for (String name : names) {
            guests.add(new HashMap<>(Map.of("name", name, "undeclared", "of " + name)));
        }
        return new HashMap<>(Map.of("guests", guests));
    }

    private List<Object> savedGuests(String key) {
        return ((List<?>) save().get("guests"))
                .stream().<Object>map(guest -> ((Map<?, ?>) guest).get(key)).toList();
    }

    @ParameterizedTest
    @EnumSource
    void addsMovesAndRemoves(User.Way way) {
        pages.stored = () -> guests("A", "B");
        open(way, "rows");
        user.type("title", "Typed first");

        user.act("add guests");
        awaitValues(NAMES, "A", "B", "");
        awaitAnnouncement("Guest 3 added");
        eventually(() -> assertThat(script("return document.activeElement.closest('.diva-row').firstChild.textContent"))
                .isEqualTo("Guest 3"));
        user.type("guests[2].name", "C");
        user.act("up:2 guests");
        awaitValues(NAMES, "A", "C", "B");
        user.act("remove:0 guests");
        awaitValues(NAMES, "C", "B");
        awaitAnnouncement("Guest 1 removed");
        user.act("down:0 guests");
        awaitValues(NAMES, "B", "C");

        assertThat(browser.texts(".diva-row > legend")).containsExactly("Guest 1", "Guest 2");
        assertThat(user.focused().getTagName()).isNotEqualTo("body");
        assertThat(savedGuests("undeclared")).containsExactly("of B", null);
        assertThat(pages.saved.get(0)).containsEntry("title", "Typed first");
    }

    @ParameterizedTest
    @CsvSource({"KEYBOARD,whole", "KEYBOARD,pieces", "KEYBOARD_WITHOUT_SCRIPT,whole", "KEYBOARD_WITHOUT_SCRIPT,pieces"})
    void enterInATextFieldSaves(User.Way way, String layout) {
        pages.stored = () -> guests("A", "B");
        open(way, layout, "rows");

        user.type("guests[1].name", "Z");
        browser.loadNext(() -> user.keys(Keys.ENTER));

        assertThat(pages.actions).allMatch(action -> action.startsWith("check "));
        assertThat(pages.saved).singleElement().asString().contains("name=A", "name=Z");
    }

    @Test
    void aMovedRowKeepsItsChoicesLabelsAndConditions() {
        pages.stored = () -> guests("A", "B");
        open("rows");
        user.tick("guests[0].meal", "meat");
        user.tick("guests[1].meal", "other");
        user.type("guests[1].diet", "No nuts");

        user.act("up:1 guests");
        awaitValues(NAMES, "B", "A");

        assertThat(values(":checked")).containsExactly("other", "meat");
        assertThat(script(
                        "return [...document.querySelectorAll('label')].every(l => l.parentNode.contains(l.control))"))
                .isEqualTo(true);
        assertThat(shows("guests[1].diet")).isFalse();
        user.tick("guests[1].meal", "other");
        assertThat(shows("guests[1].diet")).isTrue();
        assertThat(savedGuests("diet")).containsExactly("No nuts", null);
    }

    @Test
    void offersNoRowBeyondMax() {
        open("rows");
        for (int rows = 1; rows <= 4; rows++) {
            user.act("add guests");
            awaitValues(NAMES, Collections.nCopies(rows, "").toArray());
        }

        assertThat(browser.findAll("[value='add guests']")).isEmpty();
        user.act("remove:3 guests");
        eventually(() -> assertThat(browser.findAll("[value='add guests']")).hasSize(1));
    }

    @Test
    void aLateAnswerKeepsTypingCaretAndFocus() throws InterruptedException {
        pages.stored = () -> guests("A", "B");
        open("rows");
        var hold = pages.holdNextAnswer();
        user.act("remove:0 guests");
        hold.awaitRequest();

        user.type("guests[1].name", "Bd");
        user.keys(Keys.ARROW_LEFT);
        hold.release();
        awaitValues(NAMES, "Bd");
        user.keys("c");

        awaitFocusOn("guests[0].name");
        assertThat(savedGuests("name")).containsExactly("Bcd");
    }

    @Test
    void quickPressesActOnTheRowsThatWerePressed() throws InterruptedException {
        pages.stored = () -> guests("A", "B", "C", "D");
        open("rows");
        var hold = pages.holdNextAnswer();
        user.act("remove:0 guests");
        hold.awaitRequest();

        user.act("remove:2 guests");
        user.act("remove:0 guests");
        hold.release();

        awaitValues(NAMES, "B", "D");
        assertThat(savedGuests("undeclared")).containsExactly("of B", "of D");
    }

    @Test
    void aVerdictFollowsItsRow() throws InterruptedException {
        pages.stored = () -> guests("A", "B");
        open("rows");
        var hold = pages.holdNextAnswer();
        user.type("guests[1].age", "-1" + Keys.TAB);
        hold.awaitRequest();

        user.act("up:1 guests");
        awaitValues(NAMES, "B", "A");
        hold.release();

        eventually(() -> assertThat(browser.field("guests[0].age").getDomAttribute("aria-describedby"))
                .isEqualTo("formdiva_guests[0].age-errors"));
        assertThat(browser.findAll("[aria-invalid]")).hasSize(1);
    }

    @Test
    void rowsInsideRowsMoveWithTheirRow() {
        open("nested");
        for (int day = 0; day < 2; day++) {
            user.act("add days");
            awaitFocusOn("days[" + day + "].name");
            user.keys("Day " + day);
            user.act("add days[" + day + "].halfdays");
            awaitFocusOn("days[" + day + "].halfdays[0].title");
            user.keys("Talk " + day);
        }

        user.act("up:1 days");
        awaitValues("[name$='.halfdays[0].title']", "Talk 1", "Talk 0");
        user.act("remove:1 days");
        awaitValues("[name$=title]", "Talk 1");
        user.act("add days[0].halfdays");
        awaitFocusOn("days[0].halfdays[1].title");
        user.keys("Last");

        assertThat(save().get("days"))
                .isEqualTo(List.of(Map.of(
                        "name", "Day 1", "halfdays", List.of(Map.of("title", "Talk 1"), Map.of("title", "Last")))));
    }

    @Test
    void filesAndPasswordsStayInThePageAndFilesAreNotSent(@TempDir Path folder) throws IOException {
        open("secrets");
        user.act("add papers");
        awaitFocusOn("papers[0].name");
        browser.field("papers[0].scan")
                .sendKeys(
                        Files.writeString(folder.resolve("scan.txt"), "content").toString());
        user.type("papers[0].pin", "1234");
        user.type("secret", "abc" + Keys.TAB);
        eventually(() -> assertThat(browser.texts("[id$=-errors]"))
                .singleElement()
                .asString()
                .contains("4 characters"));
        user.type("secret", "abcd" + Keys.TAB);
        eventually(() ->
                assertThat(browser.findAll("[id$=-errors], [aria-describedby]")).isEmpty());

        user.act("add papers");
        awaitFocusOn("papers[1].name");
        user.act("down:0 papers");
        awaitValues("[name$=pin]", "", "1234");

        assertThat(pages.uploads).isNotEmpty().containsOnly(0L);
        assertThat(browser.findAll("[name$=-again]")).isEmpty();
        Map<String, Object> saved = save();
        Map<?, ?> paper = (Map<?, ?>) ((List<?>) saved.get("papers")).get(0);
        assertThat(saved).containsEntry("secret", "abcd");
        assertThat(paper.get("pin")).isEqualTo("1234");
        assertThat(paper.get("scan")).isNotNull();
    }

    @ParameterizedTest
    @EnumSource
    void aFreelistGrowsAndShrinks(User.Way way) {
        open(way, "freelist");
        user.type(browser.findAll("[name=tags]").get(2), "green");

        user.act("add tags");
        awaitValues("[name=tags]", "garden", "outdoor", "green", "");
        eventually(() -> assertThat(user.focused().getAccessibleName()).isEqualTo("Tags 4"));
        user.keys("large");
        user.act("remove:1 tags");

        awaitAnnouncement("Tags 2 removed");
        assertThat(browser.find("[value='remove:2 tags']").getAccessibleName()).isEqualTo("Remove: Tags 3");
        assertThat(save()).containsEntry("tags", List.of("garden", "green", "large"));
    }

    @Test
    void aFreelistStopsAtItsMaxAndCanBeEmptied() {
        open(User.Way.KEYBOARD, "freelist");
        user.act("add tags");
        user.act("add tags");
        assertThat(browser.find("[value='add tags']").isDisplayed()).isFalse();

        for (int i = 0; i < 5; i++) {
            user.act("remove:0 tags");
        }

        assertThat(values("[name=tags]")).containsExactly("");
        assertThat(browser.find("[value='add tags']").isDisplayed()).isTrue();
    }
}
