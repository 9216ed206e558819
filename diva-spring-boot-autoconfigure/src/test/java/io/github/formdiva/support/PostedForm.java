package io.github.formdiva.support;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.test.browser.Controls;
import io.github.formdiva.test.browser.HtmlForm;
import io.github.formdiva.test.browser.HtmlPage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/**
 * Rendered markup, posted by the rules of {@code FormPage} but without MockMvc or a form tag. Unlike a user, a test can
 * forge parameters here, and type into a control that is hidden or read-only.
 */
public final class PostedForm {

    private final Document page;
    private final MultiValueMap<String, String> forged = new LinkedMultiValueMap<>();
    private final Set<String> dropped = new HashSet<>();
    private final HtmlForm form;
    private Element pressed;

    private PostedForm(String html) {
        page = HtmlPage.parse(html);
        form = new HtmlForm(page, HtmlPage.controls(page));
    }

    public static PostedForm of(String html) {
        return new PostedForm(html);
    }

    public static PostedForm of(RenderedForm form) {
        return new PostedForm(form.html());
    }

    public Document page() {
        return page;
    }

    /** Types into the last input or textarea of that name, which in a list is the empty one. */
    public PostedForm type(String name, String text) {
        List<Element> controls = controls(name);
        Controls.setText(controls.get(controls.size() - 1), text);
        return this;
    }

    /** Leaves exactly these options of a select, radio group or checkbox group chosen. */
    public PostedForm choose(String name, String... values) {
        Set<String> missing = new HashSet<>(List.of(values));
        for (Element control : controls(name)) {
            Controls.options(control)
                    .forEach(option -> Controls.setChosen(option, missing.remove(Controls.optionValue(option))));
        }
        if (!missing.isEmpty()) {
            throw new AssertionError(name + " does not offer " + missing);
        }
        return this;
    }

    public PostedForm tick(String name, boolean ticked) {
        Controls.setChosen(controls(name).get(0), ticked);
        return this;
    }

    public PostedForm attach(String name, String filename, String contentType, byte[] content) {
        form.attach(controls(name).get(0), new MockMultipartFile(name, filename, contentType, content));
        return this;
    }

    /** Presses the button with this value, such as {@code add lines}. */
    public PostedForm press(String value) {
        pressed = page.select("button[name], input[type=submit][name]").stream()
                .filter(button -> button.attr("value").equals(value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button has the value " + value));
        return this;
    }

    /** Posts these values under a name, whatever the page holds; with none, leaves the name out. */
    public PostedForm forge(String name, String... values) {
        dropped.add(name);
        forged.remove(name);
        Arrays.stream(values).forEach(value -> forged.add(name, value));
        return this;
    }

    private List<Element> controls(String name) {
        List<Element> found = form.named(name).stream()
                .filter(control -> !control.nameIs("button") && !Controls.isDisabled(control))
                .toList();
        if (found.isEmpty()) {
            throw new AssertionError("No enabled control is named " + name + " in\n" + page.body());
        }
        return found;
    }

    /** The parameters, without the files. */
    public MultiValueMap<String, String> parameters() {
        MultiValueMap<String, String> parameters = form.data(pressed).texts();
        dropped.forEach(parameters::remove);
        parameters.addAll(forged);
        return parameters;
    }

    /** A POST, which is multipart when the page has a file input. */
    public MockHttpServletRequest request() {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        if (page.selectFirst("input[type=file][name]") != null) {
            MockMultipartHttpServletRequest multipart = new MockMultipartHttpServletRequest();
            form.data(pressed).files().forEach(multipart::addFile);
            request = multipart;
        }
        for (Map.Entry<String, List<String>> parameter : parameters().entrySet()) {
            request.addParameter(parameter.getKey(), parameter.getValue().toArray(String[]::new));
        }
        return request;
    }
}
