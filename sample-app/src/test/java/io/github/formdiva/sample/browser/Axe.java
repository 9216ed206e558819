package io.github.formdiva.sample.browser;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.core.io.ClassPathResource;

/** Runs axe's accessibility rules, best practices included, on the current page. */
final class Axe {

    private static final String RUN = """
            const [selector, done] = arguments;
            axe.run(selector, {resultTypes: ['violations'], iframes: false, preload: false}).then(
                result => done(result.violations.flatMap(rule =>
                    rule.nodes.map(node => `${rule.id}: ${node.html}\\n${node.failureSummary}`))),
                error => done([`axe failed: ${error}`]));
            """;

    private Axe() {}

    /** It needs JavaScript on. */
    static List<String> violations(ChromeDriver driver, String selector) {
        // Sending the library takes longer than running it, so the tab keeps it from page to page.
        if (Boolean.TRUE.equals(driver.executeScript("return !sessionStorage.axe"))) {
            driver.executeScript("sessionStorage.axe = arguments[0]", library());
        }
        driver.executeCdpCommand("Runtime.evaluate", Map.of("expression", "void (0, eval)(sessionStorage.axe)"));
        return ((List<?>) driver.executeAsyncScript(RUN, selector))
                .stream().map(String::valueOf).toList();
    }

    private static String library() {
        try {
            return new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
