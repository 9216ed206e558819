package io.github.formdiva.sample.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The base of tests that drive the application in Chromium. They share one application, under a context path, and one
 * browser. So a subclass adds no Spring configuration, and changes only rows of its own.
 */
@ExtendWith(Chromium.class)
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {"server.servlet.context-path=" + BrowserTest.CONTEXT_PATH, "spring.web.resources.cache.period=1h"
        })
public abstract class BrowserTest {

    protected static final String CONTEXT_PATH = "/sample";

    protected Browser browser;

    @Autowired
    protected JdbcClient database;

    @LocalServerPort
    private int port;

    @BeforeEach
    void resetBrowser() {
        browser = new Browser("http://localhost:" + port + CONTEXT_PATH);
    }

    /** Signs in to an account that has the demo password, such as {@code clerk} or {@code admin}. */
    protected void signIn(String user) {
        signIn(user, "demo");
        assertThat(browser.texts(".account a")).containsExactly(user);
    }

    protected void signIn(String user, String password) {
        browser.open("/login");
        browser.type("username", user);
        browser.type("password", password);
        browser.submit("#sign-in");
    }

    /** The page is valid HTML, axe finds no violation, and the console has no error. It needs JavaScript on. */
    protected void assertSound() {
        assertSound("html");
    }

    /** As {@link #assertSound()}, but quicker: axe looks only at the elements that match. */
    protected void assertSound(String selector) {
        List<String> faults = new ArrayList<>(browser.consoleErrors());
        faults.addAll(Nu.errors(browser.source()));
        faults.addAll(Axe.violations(browser.driver(), selector));
        assertThat(faults).as("faults of %s", browser.path()).isEmpty();
    }
}
