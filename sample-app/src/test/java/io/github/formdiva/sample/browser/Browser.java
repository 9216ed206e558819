package io.github.formdiva.sample.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The one Chromium that all tests share, with the steps that they have in common. Selectors are CSS. */
public final class Browser {

    public static final int DESKTOP = 1280;
    public static final int PHONE = 390;

    private static final int HEIGHT = 900;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final ChromeDriver driver;
    private final String base;

    /** As a new visitor finds it: no cookies, JavaScript on, desktop width. */
    Browser(String base) {
        this.driver = (ChromeDriver) Engine.CHROMIUM.driver();
        this.base = base;
        devTools("Network.enable", Map.of());
        devTools("Network.clearBrowserCookies", Map.of());
        javaScript(true);
        width(DESKTOP);
        consoleErrors();
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** Turns the pages' own scripts on or off. Call it before {@link #open}. */
    public void javaScript(boolean on) {
        devTools("Emulation.setScriptExecutionDisabled", Map.of("value", !on));
    }

    public void width(int pixels) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixels, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Loads a path of the application, such as {@code /gallery/text}. */
    public void open(String path) {
        driver.get(base + path);
    }

    /** The current address, as {@link #open} takes it. */
    public String path() {
        return driver.getCurrentUrl().substring(base.length());
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** The visible text of every match. */
    public List<String> texts(String selector) {
        return findAll(selector).stream().map(WebElement::getText).toList();
    }

    /** The first control with this name. */
    public WebElement field(String name) {
        return driver.findElement(By.name(name));
    }

    public String value(String name) {
        return field(name).getDomProperty("value");
    }

    /** Replaces a control's text by typing. */
    public void type(String name, String text) {
        WebElement field = field(name);
        field.clear();
        field.sendKeys(text);
    }

    /** Sets a date, time or colour, for which the keys to press depend on the machine's locale. */
    public void pick(String name, String value) {
        driver.executeScript("arguments[0].value = arguments[1]", field(name), value);
    }

    public void choose(String name, String label) {
        new Select(field(name)).selectByVisibleText(label);
    }

    /** The checkbox or radio button with this name and value. */
    public WebElement box(String name, String value) {
        return find("input[name='" + name + "'][value='" + value + "']");
    }

    /** Clicks a button or link, and waits for the next page. */
    public void submit(String selector) {
        loadNext(() -> find(selector).click());
    }

    /** Does something that leaves the page, such as pressing Enter, and waits for the next one. */
    public void loadNext(Runnable action) {
        Object before = loadId();
        action.run();
        await(() -> !loadId().equals(before) && "complete".equals(driver.executeScript("return document.readyState")));
    }

    public void await(BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(20))
                .ignoring(WebDriverException.class)
                .until(ignored -> condition.getAsBoolean());
    }

    public WebElement focused() {
        return driver.switchTo().activeElement();
    }

    /** Takes the steps in a new tab, and comes back to the current page as it was left. */
    public void inAnotherTab(Runnable steps) {
        String first = driver.getWindowHandle();
        driver.switchTo().newWindow(WindowType.TAB);
        try {
            steps.run();
        } finally {
            driver.close();
            driver.switchTo().window(first);
        }
    }

    /** The entries of the error summary. */
    public List<String> errors() {
        return texts("[data-diva-summary] li");
    }

    /** The page as the server sent it, before the browser repaired anything. */
    public String source() {
        return (String) devTools("Network.getResponseBody", Map.of("requestId", loadId()))
                .get("body");
    }

    /** Script errors, failed requests and breaches of the content security policy since the last call. */
    public List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    /** Saves the whole page as {@code target/screenshots/<name>.png}. */
    public void screenshot(String name) {
        Map<?, ?> size = (Map<?, ?>) devTools("Page.getLayoutMetrics", Map.of()).get("cssContentSize");
        Map<String, Object> clip =
                Map.of("x", 0, "y", 0, "width", size.get("width"), "height", size.get("height"), "scale", 1);
        Object png = devTools("Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
                .get("data");
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            Files.write(folder.resolve(name + ".png"), Base64.getDecoder().decode((String) png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** It changes with each page, and is also the id of the request for that page. */
    private Object loadId() {
        Map<?, ?> tree = (Map<?, ?>) devTools("Page.getFrameTree", Map.of()).get("frameTree");
        return ((Map<?, ?>) tree.get("frame")).get("loaderId");
    }

    private Map<String, Object> devTools(String command, Map<String, Object> arguments) {
        return driver.executeCdpCommand(command, arguments);
    }
}
