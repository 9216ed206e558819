package io.github.formdiva.sample.habits;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import io.github.formdiva.sample.browser.Engine;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.web.server.LocalServerPort;

/** The base of tests on {@link TripPages}, in any browser. Each has a trip of its own, with Ann, Ben and Cem. */
abstract class TripTest extends BrowserTest {

    static final String SAVE = "#save";
    static final String ADD = "[value='add travellers']";
    static final String REMOVE_FIRST = "[value='remove:0 travellers']";

    @Autowired
    SlowLine line;

    RemoteWebDriver driver;
    long id;

    @Autowired
    private TripRepository trips;

    @LocalServerPort
    private int port;

    Engine engine() {
        return Engine.CHROMIUM;
    }

    @BeforeEach
    void storeTrip() {
        driver = engine().driver();
        line.reset();
        Trip trip = new Trip();
        trip.name = "Stored";
        for (String name : List.of("Ann", "Ben", "Cem")) {
            Trip.Traveller traveller = new Trip.Traveller();
            traveller.name = name;
            traveller.bags = trip.travellers.size() + 1;
            trip.travellers.add(traveller);
        }
        id = trips.save(trip).id;
    }

    @AfterEach
    void leaveThePage() {
        line.release();
        if (driver != null) {
            driver.get("about:blank");
        }
    }

    String address(String path) {
        return "http://" + (engine().isFirefox() ? "127.0.0.1" : "localhost") + ":" + port + CONTEXT_PATH + path;
    }

    /** Takes the site, library, place and form, as in {@code bare/none/page/trip}. */
    void open(String setting) {
        driver.get(address("/trips/" + setting + "/" + id));
    }

    /** Comes to the form by the list's link. */
    void openFromList(String setting) {
        driver.get(address("/trips/" + setting + "/" + id + "/list"));
        click("#edit");
        awaitForm();
    }

    void awaitForm() {
        eventually(() -> assertThat(script("""
                        const form = document.querySelector('#trip');
                        return document.readyState === 'complete'
                          && !document.querySelector('.htmx-settling, .htmx-added, html[aria-busy]')
                          && form.checkVisibility()
                          && (!form.querySelector('script ~ [data-diva-field]') || !!form.querySelector('[data-diva-announcer]'))
                        """)).isEqualTo(true));
    }

    void awaitList() {
        eventually(() -> {
            assertThat(findAll("#trip")).isEmpty();
            assertThat(find("#edit").isDisplayed()).isTrue();
            assertThat(script("return document.readyState")).isEqualTo("complete");
        });
    }

    void save() {
        click(SAVE);
        awaitList();
    }

    void back() {
        driver.navigate().back();
        awaitRestored();
    }

    void awaitRestored() {
        awaitForm();
        // Chromium restores the controls in a task after the load event.
        driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    WebElement field(String name) {
        return driver.findElement(By.name(name));
    }

    String value(String name) {
        return field(name).getDomProperty("value");
    }

    void type(String name, String text) {
        field(name).sendKeys(Keys.CONTROL, "a");
        field(name).sendKeys(text);
        assertThat(value(name)).isEqualTo(text);
    }

    void click(String selector) {
        centred(selector).click();
    }

    void doubleClick(String selector) {
        new Actions(driver).doubleClick(centred(selector)).perform();
    }

    /** With time for the first click's post to leave, which a quicker second click would cancel unsent. */
    void clickTwiceSlowly(String selector) {
        new Actions(driver)
                .click(centred(selector))
                .pause(Duration.ofMillis(400))
                .click()
                .perform();
    }

    private WebElement centred(String selector) {
        WebElement element = find(selector);
        script("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", element);
        return element;
    }

    Object script(String code, Object... arguments) {
        return driver.executeScript(code, arguments);
    }

    /** Each row as its name and bags, such as {@code Ann 1}. */
    List<Object> shownRows() {
        return List.copyOf((List<?>) script("""
                return [...document.querySelectorAll('[data-diva-row]')].map(row =>
                  `${row.querySelector('[name$=name]').value} ${row.querySelector('[name$=bags]').value}`.trim())
                """));
    }

    void awaitRows(Object... rows) {
        eventually(() -> assertThat(shownRows()).containsExactly(rows));
    }

    List<String> storedRows() {
        return database.sql("select concat(name, ' ', bags) from traveller where travellers_id = ? order by id")
                .param(id)
                .query(String.class)
                .list();
    }

    String stored(String column) {
        return database.sql("select " + column + " from trip where id = ?")
                .param(id)
                .query(String.class)
                .single();
    }
}
