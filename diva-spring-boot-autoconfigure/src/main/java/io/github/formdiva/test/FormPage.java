package io.github.formdiva.test;

import io.github.formdiva.test.browser.MockBrowser;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.util.ClassUtils;

/**
 * A browser tab without script, for tests with MockMvc. It needs {@code org.jsoup:jsoup}.
 *
 * <pre>{@code
 * FormPage page = FormPage.open(mvc, "/customers/new").fill("name", "").press("Save");
 * assertThat(page.errors("name")).containsExactly("Enter a value for Name");
 * }</pre>
 *
 * <p>Each action changes this object and returns it. An unknown name, option or button, or a control that a user could
 * not change, throws an {@link AssertionError}. The browser's own checks of a value, such as {@code required}, do not run.
 */
public final class FormPage {

    private final MockBrowser browser;

    private FormPage(MockBrowser browser) {
        this.browser = browser;
    }

    /** Gets the page, as a new visitor without a session or cookies. */
    public static FormPage open(MockMvc mvc, String url) {
        // This class names no type of jsoup's, so that it loads far enough to say this.
        if (!ClassUtils.isPresent("org.jsoup.Jsoup", FormPage.class.getClassLoader())) {
            throw new IllegalStateException("FormPage needs jsoup. Add org.jsoup:jsoup as a test dependency.");
        }
        return new FormPage(new MockBrowser(mvc, url));
    }

    /** Replaces the text of an input or textarea. Of several with that name, it takes the first empty one. */
    public FormPage fill(String name, String value) {
        browser.page().fill(name, value);
        return this;
    }

    /** Leaves exactly these options, radio buttons or checkboxes chosen, each given by its value or its label. */
    public FormPage choose(String name, String... values) {
        browser.page().choose(name, List.of(values));
        return this;
    }

    /** Picks a file, or one more where the input takes several. The file's own parameter name is ignored. */
    public FormPage attach(String name, MockMultipartFile file) {
        browser.page().attach(name, file);
        return this;
    }

    /** Sends the form of the button with this text or {@code aria-label}. */
    public FormPage press(String buttonText) {
        browser.send(browser.page().press(buttonText));
        return this;
    }

    /** Sends the form that was filled as Enter does, which presses its first submit button. */
    public FormPage submit() {
        browser.send(browser.page().submit());
        return this;
    }

    /** What the control holds now: empty for nothing, and several values joined by commas. */
    public String value(String name) {
        return browser.page().value(name);
    }

    /** The errors that the page shows for a field. With null, those of the whole form and its hidden fields. */
    public List<String> errors(@Nullable String name) {
        return browser.errors(name);
    }

    /**
     * The answer to the last {@code open}, {@code press} or {@code submit} itself, such as the redirect after a save.
     * The other methods go on with the page behind a redirect.
     */
    public MvcResult result() {
        return browser.result();
    }
}
