package io.github.formdiva.sample.browser;

import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;

/** Finds Firefox and its driver on the PATH and starts them. */
final class Firefox {

    private Firefox() {}

    static FirefoxDriver start(boolean keepsPages) {
        FirefoxOptions options = new FirefoxOptions()
                .setBinary(Programs.require("firefox-esr", "firefox").toPath())
                .addArguments("-headless", "--width=1280", "--height=1600")
                .addPreference("browser.sessionhistory.max_total_viewers", keepsPages ? 5 : 0)
                // The driver itself listens for unload during a click, which would keep every page out.
                .addPreference("docshell.shistory.bfcache.allow_unload_listeners", true)
                // The tests name the server by its address, and Firefox's own services are not to be called.
                .addPreference("network.dns.disabled", true)
                .addPreference("ui.prefersReducedMotion", 1)
                .addPreference("intl.accept_languages", "en");
        // With both paths given, Selenium downloads nothing.
        return new FirefoxDriver(
                new GeckoDriverService.Builder()
                        .usingDriverExecutable(Programs.require("geckodriver"))
                        .build(),
                options);
    }
}
