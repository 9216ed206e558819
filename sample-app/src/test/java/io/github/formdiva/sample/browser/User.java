package io.github.formdiva.sample.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** Works a page with the mouse or with the keyboard alone, with JavaScript or without. Selectors are CSS. */
public final class User {

    private static final int MAX_KEYS = 80;

    private final Browser browser;
    private final Way way;

    public enum Way {
        MOUSE,
        KEYBOARD,
        MOUSE_WITHOUT_SCRIPT,
        KEYBOARD_WITHOUT_SCRIPT
    }

    public User(Browser browser, Way way) {
        this.browser = browser;
        this.way = way;
        browser.javaScript(hasScript());
    }

    /** Retries assertions until they pass. */
    public static void eventually(ThrowingRunnable assertions) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofSeconds(15))
                .ignoreExceptions()
                .untilAsserted(assertions);
    }

    public boolean hasScript() {
        return way == Way.MOUSE || way == Way.KEYBOARD;
    }

    public boolean hasMouse() {
        return way == Way.MOUSE || way == Way.MOUSE_WITHOUT_SCRIPT;
    }

    /** Activates a button, link or summary. */
    public void press(String selector) {
        WebElement element = browser.find(selector);
        if (hasMouse()) {
            element.click();
        } else {
            tabTo(element);
            keys(Keys.ENTER);
        }
    }

    /** Presses one of Diva's buttons, such as {@code add lines}. Only without the script does that wait. */
    public void act(String action) {
        String selector = "button[value='" + action + "']";
        if (hasScript()) {
            press(selector);
        } else {
            submit(selector);
        }
    }

    /** Gets the fields that depend on this one up to date, which the script does unasked. */
    public void update(String name) {
        if (!hasScript()) {
            act("refresh " + name);
        }
    }

    /** Searches in a chooser, which the script does while one types. */
    public void search(String name, String text) {
        type("_" + name + "-query", text);
        if (!hasScript()) {
            act("search " + name);
        }
    }

    /** Picks one of a chooser's matches, once the search has found it. */
    public void pick(String name, String value, String label) {
        if (!hasScript()) {
            tick(name, value);
            return;
        }
        String matches = "[role=listbox]:not([aria-busy]) > [role=option]";
        eventually(() -> assertThat(browser.texts(matches)).contains(label));
        WebElement match = browser.findAll(matches).get(browser.texts(matches).indexOf(label));
        if (hasMouse()) {
            match.click();
        } else {
            repeat(
                    Keys.ARROW_DOWN,
                    "document.activeElement.getAttribute('aria-activedescendant') === arguments[0].id",
                    match);
            keys(Keys.ENTER);
        }
    }

    public void submit(String selector) {
        browser.loadNext(() -> press(selector));
    }

    /** Replaces a control's text. */
    public void type(String name, String text) {
        type(browser.field(name), text);
    }

    public void type(WebElement control, String text) {
        if (hasMouse()) {
            control.click();
        } else {
            tabTo(control);
        }
        new Actions(browser.driver())
                .keyDown(Keys.CONTROL)
                .sendKeys("a")
                .keyUp(Keys.CONTROL)
                .sendKeys(text.isEmpty() ? Keys.BACK_SPACE : text)
                .perform();
    }

    public void choose(String name, String label) {
        WebElement select = browser.field(name);
        if (hasMouse()) {
            // Selenium's own Select finds no option in an XML document.
            select.findElements(By.cssSelector("option")).stream()
                    .filter(option -> option.getText().equals(label))
                    .findFirst()
                    .orElseThrow()
                    .click();
            return;
        }
        tabTo(select);
        keys(Keys.HOME);
        repeat(Keys.ARROW_DOWN, "arguments[0].selectedOptions[0].text === arguments[1]", select, label);
    }

    /** Toggles a checkbox or picks a radio button, once the page has it. */
    public void tick(String name, String value) {
        eventually(() -> assertThat(browser.box(name, value).isDisplayed()).isTrue());
        WebElement box = browser.box(name, value);
        if (hasMouse()) {
            box.click();
            return;
        }
        if ("radio".equals(box.getDomAttribute("type"))) {
            tabUntil("document.activeElement.name === arguments[0].name", box);
            repeat(Keys.ARROW_DOWN, "document.activeElement === arguments[0]", box);
        } else {
            tabTo(box);
        }
        keys(Keys.SPACE);
    }

    public void tabTo(WebElement element) {
        tabUntil("document.activeElement === arguments[0]", element);
    }

    /** Sends keys to whatever has the focus. */
    public void keys(CharSequence... keys) {
        new Actions(browser.driver()).sendKeys(keys).perform();
    }

    public WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }

    private void tabUntil(String condition, WebElement element) {
        for (int i = 0; !holds(condition, element); i++) {
            assertThat(i).as("presses of Tab until %s", condition).isLessThan(MAX_KEYS);
            if (holds(
                    "document.activeElement.compareDocumentPosition(arguments[0]) & Node.DOCUMENT_POSITION_PRECEDING",
                    element)) {
                new Actions(browser.driver())
                        .keyDown(Keys.SHIFT)
                        .sendKeys(Keys.TAB)
                        .keyUp(Keys.SHIFT)
                        .perform();
            } else {
                keys(Keys.TAB);
            }
        }
    }

    private void repeat(Keys key, String condition, Object... arguments) {
        for (int i = 0; !holds(condition, arguments); i++) {
            assertThat(i).as("presses of %s until %s", key.name(), condition).isLessThan(MAX_KEYS);
            keys(key);
        }
    }

    private boolean holds(String condition, Object... arguments) {
        return (Boolean) browser.driver().executeScript("return Boolean(" + condition + ")", arguments);
    }
}
