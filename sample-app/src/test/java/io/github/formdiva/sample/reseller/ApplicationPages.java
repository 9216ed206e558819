package io.github.formdiva.sample.reseller;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import io.github.formdiva.sample.browser.User;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The steps that the tests of the application have in common. */
abstract class ApplicationPages extends BrowserTest {
    static final String FORWARD = ".diva-buttons button:not([name])";
    static final String BACK = ".diva-buttons [value=back]";

    User user;
    Path logo;

    @BeforeEach
    void drawLogo(@TempDir Path folder) throws IOException {
        var image = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
        logo = folder.resolve("logo.png");
        ImageIO.write(image, "png", logo.toFile());
    }

    @AfterEach
    void removeApplications() {
        database.sql("delete from offer").update();
        database.sql("delete from application").update();
    }

    void start(User.Way way, String query) {
        user = new User(browser, way);
        browser.open("/applications/new" + query);
    }

    void fillAbout() {
        user.type("name", "Demo Applicant");
        user.type("email", "demo@example.com");
        user.tick("business", browser.value("business"));
    }

    void fillCompany(String name) {
        user.type("company", name);
        browser.field("logo").sendKeys(logo.toString());
    }

    void pick(int row, String product) {
        String name = "offers[" + row + "].product";
        eventually(() -> browser.field("_" + name + "-query"));
        user.search(name, "0" + product);
        user.pick(name, product, "Demo product 0" + product);
    }

    void assertStep(String label) {
        assertThat(browser.find(".diva-progress [aria-current]").getDomProperty("textContent"))
                .as("the step, with the errors %s", browser.errors())
                .isEqualTo(label);
    }
}
