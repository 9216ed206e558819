package io.github.formdiva.sample.theme;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;

/** Every type in every styled theme: light and dark, in both directions, wide and at 320 pixels. */
@Tag("slow")
class EveryThemeTest extends BrowserTest {

    private static final int NARROW = 320;

    /** How light the text of the first box is, from 0 to 255. */
    private static final String TEXT_LIGHTNESS = """
            const pen = document.createElement('canvas').getContext('2d');
            pen.fillStyle = getComputedStyle(document.querySelector('input[type=text], dd')).color;
            pen.fillRect(0, 0, 1, 1);
            return pen.getImageData(0, 0, 1, 1).data[1];""";

    @Autowired
    private ThemePages pages;

    @BeforeAll
    static void buildStylesheet(@Autowired ThemePages pages, @TempDir Path project)
            throws IOException, InterruptedException {
        pages.tailwind = new Tailwind(project).build();
    }

    @AfterEach
    void resetScheme() {
        prefer("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"diva", "bootstrap5", "bootstrap5-horizontal", "daisyui"})
    void isSoundAndFits(String theme) {
        check(theme, "blank", "ltr", "dark", 1280);
        check(theme, "blank", "rtl", "light", NARROW);
        check(theme, "invalid", "ltr", "light", 1280);
        check(theme, "invalid", "rtl", "dark", NARROW);
        check(theme, "display", "ltr", "dark", NARROW);
    }

    private void check(String theme, String state, String direction, String scheme, int width) {
        prefer(scheme);
        browser.width(width);
        browser.open(String.join("/", "/themes", theme, state, direction, scheme));

        assertSound();
        assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
                .as("width of %s", browser.path())
                .isEqualTo((long) width);
        assertThat((Long) browser.driver().executeScript(TEXT_LIGHTNESS) > 128)
                .as("light text in %s", browser.path())
                .isEqualTo(scheme.equals("dark"));
    }

    @Test
    void tailwindBuildsEveryClassThatTheThemeWrites() {
        browser.open("/themes/daisyui/invalid/ltr/light");

        // The gallery's definitions have classes of their own for containers and content.
        var classes = Jsoup.parse(browser.source())
                .select("form :is(input, select, textarea, button, table, [role=alert])")
                .stream()
                .flatMap(element -> element.classNames().stream())
                .filter(name -> !name.matches("(dv|diva)-.*"))
                .distinct()
                .toList();

        assertThat(classes).contains("input", "radio", "file-input", "alert");
        assertThat(classes).allMatch(name -> pages.tailwind.contains("." + name + " {"));
        assertThat(pages.tailwind).doesNotContain(".carousel {");
    }

    private void prefer(String scheme) {
        var feature = Map.of("name", "prefers-color-scheme", "value", scheme);
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
    }
}
