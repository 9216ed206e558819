package io.github.formdiva.test;

import static io.github.formdiva.support.Forms.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedField;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.support.TestApplication;
import io.github.formdiva.web.FormHelper;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.http.ResponseEntity;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.csrf.HttpSessionCsrfTokenRepository;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** Diva's own markup, behind Spring Security's check of the CSRF token. */
class FormPageTest {

    private static final String FORM = """
            order:
              theme: %s
              fields:
                - {name: name, required: true}
                - {name: age, type: number}
                - {name: size, type: radio, values: ["S:Small", "L:Large"], required: true}
                - {name: extras, type: checkbox, values: [a, b, c]}
                - {name: news, type: checkbox, default: true}
                - {name: why, show_when: {size: L}}
                - {name: notes, type: textarea}
                - {name: tags, type: freelist}
                - {name: scan, type: file, mapped: false}
                - {name: lines, type: rows, row_label: Line, fields: [{name: qty, type: number, max: 9}]}
                - {name: ticket, type: hidden, default: T1}
            """;

    @AutoClose
    private static final TestApplication APPLICATION = new TestApplication(Map.of());

    private final Map<String, Object> saved = new TreeMap<>();
    private final Map<String, String> rejections = new HashMap<>();

    @RestController
    class Orders {
        private final FormHelper forms = APPLICATION.call(helper -> helper);
        private final FormDiva form;
        private final Function<RenderedForm, String> layout;

        Orders(String theme, Function<RenderedForm, String> layout) {
            this.form = load(FORM.formatted(theme)).get("order");
            this.layout = layout;
        }

        @GetMapping("/order")
        ResponseEntity<String> show() {
            return page(forms.generate(form));
        }

        @PostMapping("/order")
        ResponseEntity<String> save() throws IOException {
            var submission = forms.bind(form, saved);
            rejections.forEach((name, text) -> submission.reject(name, "refused", text));
            if (!submission.isValid()) {
                return page(submission.form());
            }
            submission.apply();
            if (submission.value("scan") instanceof MultipartFile scan) {
                saved.put("scan", scan.getOriginalFilename() + " " + scan.getSize());
            }
            return ResponseEntity.status(303).header("Location", "/done").build();
        }

        private ResponseEntity<String> page(RenderedForm rendered) {
            return ResponseEntity.ok()
                    .header("Content-Type", "text/html;charset=UTF-8")
                    .body("<form method=post enctype=" + rendered.enctype() + ">" + layout.apply(rendered)
                            + "<button>Save</button></form>");
        }
    }

    private FormPage open(String theme, Function<RenderedForm, String> layout) {
        // The two themes take turns with the two places for a token.
        var tokens = theme.equals("plain") ? new HttpSessionCsrfTokenRepository() : new CookieCsrfTokenRepository();
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new Orders(theme, layout))
                .addFilters(new CsrfFilter(tokens))
                .build();
        return FormPage.open(mvc, "/order");
    }

    private FormPage open() {
        return open("plain", RenderedForm::html);
    }

    private static String pieces(RenderedForm form, Function<RenderedField, String> errors) {
        return form.fields().stream()
                        .map(field -> field.label() + errors.apply(field) + field.input())
                        .collect(Collectors.joining())
                + form.hidden();
    }

    @ParameterizedTest
    @CsvSource({"plain, true", "plain, false", "bootstrap5, true", "bootstrap5, false"})
    void failsCorrectsAndSaves(String theme, boolean whole) {
        FormPage page = open(
                theme, form -> whole ? form.html() : form.errorSummary() + pieces(form, RenderedField::errorsHtml));
        page.fill("notes", "\nZoë\n日本").fill("tags", "x");
        page.choose("extras", "a", "c")
                .choose("news")
                .press("Add a row")
                .fill("lines[0].qty", "10")
                .fill("age", "many");

        assertThat(page.press("Save")).isSameAs(page);
        assertThat(page.errors("name")).containsExactly("Fill in “Name”");
        assertThat(page.errors("size")).singleElement().asString().contains("Size");
        assertThat(page.errors("age")).singleElement().asString().startsWith("Enter a number for “Age”");
        assertThat(page.errors("lines[0].qty")).singleElement().asString().startsWith("Enter 9 or less for “Qty”");
        assertThat(Stream.of("notes", "extras", "lines", "ticket", null).map(page::errors))
                .allMatch(List::isEmpty);
        assertThat(Stream.of("notes", "extras", "news", "ticket", "tags").map(page::value))
                .containsExactly("\nZoë\n日本", "a,c", "", "T1", "x");

        page.fill("name", "Zoë & Co+").fill("age", "7").choose("size", "Small").fill("lines[0].qty", "2");
        page.fill("tags", "y").attach("scan", new MockMultipartFile("other", "ü.txt", "text/plain", new byte[3]));
        page.submit();

        assertThat(page.errors("name")).isEmpty();
        assertThat(page.result().getResponse().getRedirectedUrl()).isEqualTo("/done");
        assertThat(saved)
                .containsEntry("name", "Zoë & Co+")
                .containsEntry("size", "S")
                .containsEntry("news", false)
                .containsEntry("extras", List.of("a", "c"))
                .containsEntry("tags", List.of("x", "y"))
                .containsEntry("ticket", "T1")
                .containsEntry("scan", "ü.txt 3");
        assertThat(saved.get("lines")).hasToString("[{qty=2}]");
    }

    @Test
    void readsTheErrorsOfRowsHiddenFieldsAndTheForm() {
        rejections.put("lines", "Too few");
        rejections.put("ticket", "Expired");
        rejections.put(null, "Closed today");

        FormPage page = open().press("Add a row").fill("lines[0].qty", "1").submit();

        assertThat(page.errors("lines")).containsExactly("Too few");
        assertThat(page.errors("lines[0].qty")).isEmpty();
        assertThat(page.errors(null)).containsExactlyInAnyOrder("Closed today", "Expired");
    }

    @Test
    void takesErrorsFromTheSummaryWhereAFieldPrintsNone() {
        FormPage page = open("plain", form -> form.errorSummary() + pieces(form, field -> ""))
                .press("Save");

        assertThat(page.errors("name")).containsExactly("Fill in “Name”");
        assertThat(page.errors("size")).hasSize(1);
    }

    @Test
    void anErrorThatThePageLeavesOutIsNotTakenForNone() {
        FormPage page = open("plain", form -> pieces(form, field -> "")).press("Save");

        assertThatThrownBy(() -> page.errors("name")).hasMessageContaining("Print the field's errorsHtml");
    }

    @Test
    void aMissingTokenIsNotTakenForNoErrors() {
        FormPage page = open("plain", form -> form.field("name").html()).submit();

        assertThat(page.result().getResponse().getStatus()).isEqualTo(403);
        assertThatThrownBy(() -> page.errors("name")).hasMessageContaining("status 403");
        assertThatThrownBy(() -> page.errors(null)).hasMessageContaining("status 403");
    }

    @Test
    void aConditionalFieldNeedsItsUpdateButton() {
        FormPage page = open().choose("size", "L");

        assertThatThrownBy(() -> page.fill("why", "x")).hasMessageContaining("Update button");
        page.press("Update").fill("why", "Hungry").fill("name", "Demo").submit();
        assertThat(saved).containsEntry("why", "Hungry");
    }

    @Test
    void aRowsButtonIsNamedWithItsRow() {
        FormPage page = open().press("Add a row")
                .fill("lines[0].qty", "1")
                .press("Add a row")
                .fill("lines[1].qty", "2");

        assertThatThrownBy(() -> page.press("Remove")).hasMessageContaining("Remove: Line 1, Remove: Line 2");
        assertThat(page.press("Remove: Line 1").value("lines[0].qty")).isEqualTo("2");
    }

    @Test
    void whatIsUnknownFailsWithWhatExists() {
        FormPage page = open();

        assertThat(List.<Runnable>of(
                        () -> page.fill("nmae", "x"),
                        () -> page.choose("nmae", "x"),
                        () -> page.attach("nmae", new MockMultipartFile("a", new byte[1])),
                        () -> page.value("nmae"),
                        () -> page.errors("nmae")))
                .allSatisfy(action -> assertThatThrownBy(action::run)
                        .isInstanceOf(AssertionError.class)
                        .hasMessageContainingAll("'nmae'", "name, age, size", "GET http://localhost/order"));
        assertThatThrownBy(() -> page.choose("size", "M")).hasMessageContaining("['S' (Small), 'L' (Large)]");
        assertThatThrownBy(() -> page.press("Send")).hasMessageContaining("Add a row, Save]");
    }

    @Test
    void saysThatJsoupIsMissing() throws Exception {
        URL library = FormPage.class.getProtectionDomain().getCodeSource().getLocation();
        ClassLoader others = new FilteredClassLoader("org.jsoup", "io.github.formdiva");
        try (URLClassLoader loader = new URLClassLoader(new URL[] {library}, others)) {
            Method open = loader.loadClass(FormPage.class.getName()).getMethod("open", MockMvc.class, String.class);

            assertThatThrownBy(() -> open.invoke(null, null, "/")).cause().hasMessageContaining("Add org.jsoup:jsoup");
        }
    }
}
