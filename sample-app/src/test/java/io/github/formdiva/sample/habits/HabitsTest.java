package io.github.formdiva.sample.habits;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.formdiva.sample.browser.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;

/** Back, Forward, reload, double clicks and a slow line. {@link OtherBrowsersTest} repeats them. */
class HabitsTest extends TripTest {

    private static final List<Object> AS_STORED = List.of("Ann 1", "Ben 2", "Cem 3");

    @Test
    void theBrowserKeepsPagesOrNotAsItsNameSays() {
        open("bare/none/page/periods");
        script("window.isAlive = true");
        leave();

        back();

        assertThat(script("return window.isAlive === true")).isEqualTo(engine().keepsPages());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "secured"})
    void aValueStaysInItsRowAfterBackForwardAndReload(String site) {
        openFromList(site + "/none/page/rows");
        type("travellers[1].bags", "50");
        click(REMOVE_FIRST);
        List<Object> asLeft = List.of("Ben 50", "Cem 3");
        awaitRows(asLeft.toArray());

        leave();
        back();
        assertThat(shownRows()).isIn(asLeft, AS_STORED);

        driver.navigate().back();
        awaitList();
        driver.navigate().forward();
        awaitForm();
        assertThat(shownRows()).isIn(asLeft, AS_STORED);

        driver.navigate().refresh();
        awaitForm();
        assertThat(shownRows()).isEqualTo(AS_STORED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bare", "secured"})
    void aValueStaysInItsRowWithoutTheScript(String site) {
        open(site + "/none/plain/rows");
        type("travellers[1].bags", "50");
        click(REMOVE_FIRST);
        awaitRows("Ben 50", "Cem 3");
        save();

        script("history.go(-2)");
        awaitRestored();

        assertThat(shownRows()).isIn(List.of("Ann 1", "Ben 50", "Cem 3"), List.of("Ben 50", "Cem 3"));
    }

    @Test
    void backTicksNoOtherMember() {
        open("bare/none/page/teams");
        click("[name=teams][value=a]");
        eventually(
                () -> assertThat(findAll("[data-diva-list=chosen] [value=a]")).hasSize(1));
        leave();

        back();

        assertThat(script("return new FormData(document.forms.trip).getAll('teams').join()"))
                .isIn("a", "");
    }

    @ParameterizedTest
    @CsvSource({"bare,page", "secured,page", "bare,pieces", "secured,pieces"})
    void backDoesNotOverwriteASecondEditorWithoutTheScript(String site, String place) {
        open(site + "/none/" + place + "/names");
        assertThat(findAll("script, [autocomplete=off]")).isEmpty();
        assertThat(field("name").getDomAttribute("autocomplete")).isEqualTo("name");
        type("name", "First editor");
        save();
        secondEditorSaves();

        back();

        assertSecondEditorSurvivesASave();
    }

    @Test
    void aReloadDoesNotOverwriteASecondEditor() {
        open("bare/none/page/names");
        type("name", "First editor");
        secondEditorSaves();

        driver.navigate().refresh();

        assertSecondEditorSurvivesASave();
    }

    @Test
    void backDoesNotOverwriteASecondEditorsRow() {
        open("bare/none/page/trip");
        type("travellers[0].bags", "7");
        save();
        database.sql("update traveller set bags = 9 where name = 'Ann' and travellers_id = ?")
                .param(id)
                .update();

        back();
        saveOrConflict();

        assertThat(storedRows()).startsWith("Ann 9");
    }

    @Test
    void typingComesBackToAnUnchangedPageExceptInFirefox() {
        open("bare/none/page/names");
        type("name", "Half done");
        leave();

        back();

        assertThat(value("name")).isEqualTo(engine().isFirefox() ? "Stored" : "Half done");
    }

    @Test
    void saveWaitsForARemoval() {
        open("secured/none/page/rows");
        line.holdNextPost();
        click(REMOVE_FIRST);
        line.awaitPost();
        assertThat(find("[data-diva-field=travellers]").getDomAttribute("aria-busy"))
                .isEqualTo("true");

        click(SAVE);
        click(SAVE);
        assertThat(find(SAVE).getDomAttribute("aria-disabled")).isEqualTo("true");
        line.release();

        awaitList();
        assertThat(storedRows()).containsExactly("Ben 2", "Cem 3");
        assertThat(line.posts).containsExactly("remove:0 travellers", "save");
    }

    @Test
    void enterSavesAndPressesNoRowButton() {
        open("secured/none/page/rows");

        field("name").sendKeys(Keys.ENTER);

        awaitList();
        assertThat(line.posts).containsExactly("save");
    }

    @Test
    void aSubmitByScriptWaitsForNewOptions() {
        open("secured/none/page/cities");
        line.holdNextPost();
        new Select(field("name")).selectByValue("FR");
        line.awaitPost();

        script("document.forms.trip.requestSubmit()");

        assertThat(find("#trip").getDomAttribute("aria-busy")).isEqualTo("true");
        line.release();
        awaitList();
        assertThat(line.posts).containsExactly("refresh passport", "save");
    }

    @Test
    void aSaveThatWaitedIsDroppedIfTheRemovalFails() {
        open("secured/none/page/rows");
        line.holdNextPost();
        click(REMOVE_FIRST);
        line.awaitPost();
        click(SAVE);

        line.fail();

        eventually(() -> assertThat(find("[data-diva-failure]").isDisplayed()).isTrue());
        assertThat(findAll("[aria-busy], [aria-disabled]")).isEmpty();
        assertThat(line.posts).containsExactly("remove:0 travellers");
        save();
    }

    @Test
    void aDoubleClickAddsRemovesAndSavesOnce() {
        open("secured/none/page/rows");
        line.holdNextPost();
        doubleClick(ADD);
        line.release();
        awaitRows("Ann 1", "Ben 2", "Cem 3", "");
        doubleClick(REMOVE_FIRST);
        awaitRows("Ben 2", "Cem 3", "");

        doubleClick(SAVE);

        awaitList();
        assertThat(line.posts).containsExactly("add travellers", "remove:0 travellers", "save");
    }

    @Test
    void withoutTheScriptADoubleClickPostsTwiceAndOnceSavesOnce() {
        assumeTrue(engine() == Engine.CHROMIUM, "Only this browser can have its JavaScript turned off");
        browser.javaScript(false);
        open("secured/none/page/once");
        click(ADD);
        eventually(() -> type("travellers[3].name", "Dee"));
        type("travellers[3].bags", "4");
        line.reset();
        line.holdNextAnswer();

        clickTwiceSlowly(SAVE);

        awaitList();
        assertThat(line.posts).containsExactly("save", "save");
        assertThat(storedRows()).containsExactly("Ann 1", "Ben 2", "Cem 3", "Dee 4");
    }

    @Test
    void aSlowSaveIsSentOnceAndTheFormWorksAgainAfterBack() {
        // A page with no stored row may be kept alive.
        open("bare/none/page/teams");
        line.holdNextPost();

        script("""
                const [save, line] = arguments;
                setTimeout(async () => {
                  save.click();
                  // Firefox drops a page's requests when it starts to leave.
                  await fetch(line + 'arrived').catch(() => fetch(line + 'arrived'));
                  save.click();
                  save.form.requestSubmit();
                  sessionStorage.busy = save.form.ariaBusy + ' ' + save.ariaDisabled;
                  await fetch(line + 'arrived');
                  fetch(line + 'release');
                });""", find(SAVE), address("/line/"));

        awaitList();
        assertThat(line.posts).containsExactly("save");
        assertThat(script("return sessionStorage.busy")).isEqualTo("true true");
        back();
        assertThat(findAll("[aria-busy], [aria-disabled]")).isEmpty();
        save();
    }

    @Test
    void aSaveThatThePageCancelsLeavesTheFormFree() {
        open("secured/none/page/rows");
        script("addEventListener('submit', event => event.preventDefault(), {once: true})");
        click(SAVE);

        save();

        assertThat(line.posts).containsExactly("save");
    }

    @Test
    void monthAndWeekShowTheirFormatWhereTheyAreTextBoxes() {
        open("secured/none/page/periods");

        assertThat(script("return [...document.querySelectorAll('input[id]')].map(input => input.placeholder)"))
                .isEqualTo(
                        engine().isFirefox() ? List.of("YYYY-MM (2030-03)", "YYYY-Www (2030-W13)") : List.of("", ""));
    }

    @Test
    void warnsOfChangesButNotOfASearchOrOfTypingThatWasTakenBack() {
        open("secured/none/page/guarded");
        type("_ticket-query", "12");
        type("name", "Other");
        assertThat(wouldWarn()).isTrue();
        type("name", "Stored");
        assertThat(wouldWarn()).isFalse();

        click(REMOVE_FIRST);
        awaitRows("Ben 2", "Cem 3");
        recordWarning();
        leave();

        assertThat(script("return sessionStorage.warned")).isEqualTo("true");
    }

    @Test
    void warnsOfARefusedPostButNotWhileSaving() {
        open("secured/none/page/guarded");
        type("name", " ");
        recordWarning();

        field("name").sendKeys(Keys.ENTER);

        eventually(() -> find("[data-diva-summary]"));
        awaitForm();
        assertThat(script("return sessionStorage.warned")).isEqualTo("false");
        assertThat(wouldWarn()).isTrue();
    }

    @Test
    void onlyWarnUnsavedWarns() {
        open("secured/none/page/trip");
        type("name", "Other");

        assertThat(wouldWarn()).isFalse();
    }

    /** A driver answers the browser's question by itself, so the page notes whether there was one. */
    private void recordWarning() {
        script("""
                delete sessionStorage.warned;
                addEventListener('beforeunload', event => { sessionStorage.warned = event.defaultPrevented; })""");
    }

    private boolean wouldWarn() {
        return (Boolean) script("return !dispatchEvent(new Event('beforeunload', {cancelable: true}))");
    }

    private void leave() {
        click("#leave");
        awaitList();
    }

    private void secondEditorSaves() {
        database.sql("update trip set name = 'Second editor', version = version + 1 where id = ?")
                .param(id)
                .update();
    }

    private void assertSecondEditorSurvivesASave() {
        saveOrConflict();
        assertThat(stored("name")).isEqualTo("Second editor");
    }

    private void saveOrConflict() {
        click(SAVE);
        eventually(() -> assertThat(find("#stored, [data-diva-summary]").getText())
                .matches("(?s)Second editor|Stored|.*Someone else.*"));
    }
}
