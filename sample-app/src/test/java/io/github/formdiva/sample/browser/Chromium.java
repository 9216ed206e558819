package io.github.formdiva.sample.browser;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Finds Chromium and its driver on the PATH and starts them. Without them, browser tests are skipped or fail. */
final class Chromium implements ExecutionCondition {

    private static final Optional<File> BROWSER =
            Programs.onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome");
    private static final Optional<File> DRIVER = Programs.onPath("chromedriver");

    /** Held so that its level lasts. It warns when Selenium has no DevTools bindings, which these tests do not use. */
    private static final Logger SELENIUM_LOG = Logger.getLogger("org.openqa.selenium");

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (BROWSER.isPresent() && DRIVER.isPresent()) {
            return ConditionEvaluationResult.enabled("Chromium is installed");
        }
        String reason = (BROWSER.isEmpty() ? "chromium" : "chromedriver") + " is not on the PATH";
        if (Boolean.getBoolean("diva.browser.required")) {
            throw new IllegalStateException("diva.browser.required is set, but " + reason);
        }
        System.err.println("Skipped the browser tests of " + context.getDisplayName() + ": " + reason);
        return ConditionEvaluationResult.disabled(reason);
    }

    static ChromeDriver start(boolean keepsPages) {
        SELENIUM_LOG.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(BROWSER.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--hide-scrollbars",

                        // Scrolling and fading would make clicks and colour checks depend on timing.
                        "--force-prefers-reduced-motion",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost",
                        "--accept-lang=en");
        if (!keepsPages) {
            // Pages then share a process, and with it the compiled scripts.
            options.addArguments("--disable-features=BackForwardCache,ProactivelySwapBrowsingInstance,RenderDocument");
        }
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs", Map.of("credentials_enable_service", false, "profile.password_manager_leak_detection", false));
        // With both paths given, Selenium downloads nothing.
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(DRIVER.orElseThrow())
                        .build(),
                options);
    }
}
