package io.github.formdiva.sample.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import org.junit.jupiter.api.Test;

class GalleryTest extends BrowserTest {

    @Test
    void bindsAndShowsTheTypedValue() {
        browser.open("/gallery/number");
        browser.type("quantity", "12");
        browser.submit("#send");

        assertThat(browser.texts("#bound tbody tr")).anyMatch(row -> row.matches("quantity \\w+ 12"));
        assertSound();
    }
}
