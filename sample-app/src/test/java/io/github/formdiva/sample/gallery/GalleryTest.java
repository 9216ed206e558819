package io.github.formdiva.sample.gallery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.github.formdiva.DivaForms;
import io.github.formdiva.sample.browser.BrowserTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;

@Tag("slow")
class GalleryTest extends BrowserTest {

    private static final String POST = """
            fetch(location.href, {method: 'POST', body: new FormData(document.querySelector('#example'))})
                .then(answer => arguments[0](answer.status))""";

    @Autowired
    private DivaForms forms;

    private List<String> types() {
        return forms.names().stream()
                .filter(name -> name.startsWith("gallery-"))
                .map(name -> name.substring("gallery-".length()))
                .toList();
    }

    @Test
    void listsEveryGalleryForm() {
        browser.open("/gallery");

        assertThat(browser.find(".tiles").getText().lines())
                .contains("text")
                .containsExactlyInAnyOrderElementsOf(types());
        assertSound();
    }

    /** Blank and, where something is required, sent untouched. Other forms are only posted, which is quicker. */
    @TestFactory
    Stream<DynamicTest> everyPageIsSoundInBothThemes() {
        return types().stream()
                .flatMap(type -> Stream.of("/gallery/" + type, "/gallery/" + type + "?theme=plain"))
                .map(path -> dynamicTest(path, () -> {
                    browser.open(path);
                    assertSound("#example");
                    if (browser.findAll("#example :is([required], [aria-label=required])")
                            .isEmpty()) {
                        assertThat(browser.driver().executeAsyncScript(POST))
                                .as("status of a post")
                                .isEqualTo(200L);
                    } else {
                        browser.submit("#send");
                        assertSound("#example");
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource({"bootstrap5, form-control is-invalid", "plain,"})
    void failsAndThenBindsInTheChosenTheme(String theme, String classes) {
        browser.open("/gallery/number?theme=" + theme);
        assertSound();
        browser.type("quantity", "100");
        browser.submit("#send");

        assertThat(browser.errors()).containsExactly("Enter 99 or less for “Quantity”");
        assertThat(browser.field("quantity").getDomAttribute("class")).isEqualTo(classes);
        assertSound();

        browser.type("quantity", "12");
        browser.submit("#send");

        assertThat(browser.texts("#bound tbody tr")).containsExactly("quantity BigDecimal 12", "price BigDecimal 9.90");
        assertSound();
    }

    @Test
    void showsTheFileAsItIsWritten() throws IOException {
        browser.open("/gallery/select");

        String file = new ClassPathResource("diva/gallery/select.yml").getContentAsString(StandardCharsets.UTF_8);
        assertThat(browser.find(".source code").getText().lines())
                .containsExactlyElementsOf(file.lines().toList());
    }

    @Test
    void showsWhichButtonWasPressed() {
        browser.open("/gallery/button");
        browser.submit("[name=publish]");

        assertThat(browser.texts("#bound tbody tr")).contains("draft null", "publish String true");
    }

    @Test
    void neverShowsABoundPassword() {
        browser.open("/gallery/password");
        browser.findAll("input[type=password]").forEach(input -> input.sendKeys("a-secret-phrase"));
        browser.submit("#send");

        assertThat(browser.texts("#bound tbody th")).containsExactly("secret");
        assertThat(browser.source()).doesNotContain("a-secret-phrase");
    }

    @Test
    void anUnknownTypeIsNotFound() {
        browser.open("/gallery/nothing");

        assertThat(browser.texts(".intro")).containsExactly("There is no such page.");
    }
}
