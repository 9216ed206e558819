package io.github.formdiva.sample.react;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the script does with a chosen file, on a page whose policy is {@code default-src 'self'} alone. */
class FileTest extends BrowserTest {
    @TempDir
    private Path folder;

    private Path image;

    @BeforeEach
    void open() throws IOException {
        var pixels = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
        int[] line = new int[400];
        Arrays.fill(line, 0xff0000);
        pixels.setRGB(0, 0, 400, 200, line, 0, 0);
        image = folder.resolve("red.png");
        ImageIO.write(pixels, "png", image.toFile());
        browser.open("/themes/diva/blank/ltr/light?only=file");
    }

    @ParameterizedTest
    @CsvSource({
        "picture, notes.txt, 10, Choose a file of this kind for “Picture”",
        "picture, large.png, 512001, Choose a file of 500 KB or less for “Picture”",
        "attachments, beyond-the-container.bin, 10485761, Choose a file of 10 MB or less for “Attachments”"
    })
    void aWrongFileIsRefusedBeforeSending(String field, String name, int size, String refusal) throws IOException {
        var input = browser.find("[type=file][name$=" + field + "]");
        input.sendKeys(Files.write(folder.resolve(name), new byte[size]).toString());

        assertThat(browser.find(".diva-refused").getText()).contains(refusal);
        assertThat(input.getDomAttribute("aria-describedby"))
                .contains(browser.find(".diva-refused").getDomAttribute("id"));
        assertThat(input.getDomProperty("value")).isEmpty();
        assertSound("form");
        browser.screenshot("file-refused-" + field);

        input.sendKeys(image.toString());
        assertThat(browser.findAll(".diva-refused")).isEmpty();
        assertThat(String.valueOf(input.getDomAttribute("aria-describedby"))).doesNotContain("refused");
    }

    @Test
    void anImageDroppedOnTheLabelIsTakenAndPreviewed() {
        var label = browser.find("label[for$=picture]").getRect();

        drag("dragEnter", label.x + 5, label.y + 5);
        drag("dragOver", label.x + 6, label.y + 6);
        eventually(() -> browser.find("[name$=picture][data-diva-dropping]"));
        drag("drop", label.x + 6, label.y + 6);

        eventually(() -> assertThat(browser.find("canvas[aria-label='red.png']").isDisplayed())
                .isTrue());
        assertThat(browser.find("[type=file][name$=picture]").getDomProperty("value"))
                .endsWith("red.png");
        assertThat(
                        browser.driver()
                                .executeScript(
                                        "return document.querySelector('canvas').getContext('2d').getImageData(9, 9, 1, 1).data.join()"))
                .isEqualTo("255,0,0,255");
        assertThat(browser.findAll("[data-diva-dropping]")).isEmpty();
        assertSound("form");
        browser.screenshot("file-preview");
    }

    private void drag(String type, int x, int y) {
        var data = Map.of("items", List.of(), "files", List.of(image.toString()), "dragOperationsMask", 1);
        browser.driver()
                .executeCdpCommand("Input.dispatchDragEvent", Map.of("type", type, "x", x, "y", y, "data", data));
    }
}
