package io.github.formdiva.sample.browser;

import java.util.EnumMap;
import java.util.Map;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The browsers, without and with the back-forward cache. Each is started when it is first needed, and shared. */
public enum Engine {
    CHROMIUM,
    CHROMIUM_WITH_CACHE,
    FIREFOX,
    FIREFOX_WITH_CACHE;

    private static final Map<Engine, RemoteWebDriver> RUNNING = new EnumMap<>(Engine.class);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.values().forEach(RemoteWebDriver::quit)));
    }

    public boolean isFirefox() {
        return this == FIREFOX || this == FIREFOX_WITH_CACHE;
    }

    /** Whether Back can return to the living page. */
    public boolean keepsPages() {
        return this == CHROMIUM_WITH_CACHE || this == FIREFOX_WITH_CACHE;
    }

    public RemoteWebDriver driver() {
        return RUNNING.computeIfAbsent(
                this, engine -> isFirefox() ? Firefox.start(keepsPages()) : Chromium.start(keepsPages()));
    }

    public void quit() {
        RemoteWebDriver driver = RUNNING.remove(this);
        if (driver != null) {
            driver.quit();
        }
    }
}
