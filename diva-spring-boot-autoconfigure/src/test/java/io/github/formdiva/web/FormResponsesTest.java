package io.github.formdiva.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.form.CompiledForm;
import io.github.formdiva.html.Html;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.validation.MapBindingResult;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** What rendering a form does to the status, the headers and the log. The sample's tests show why, in browsers. */
@ExtendWith(OutputCaptureExtension.class)
class FormResponsesTest {

    private static final String TURBO = "text/vnd.turbo-stream.html, text/html, application/xhtml+xml";

    private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/");
    private final MockHttpServletResponse response = new MockHttpServletResponse();
    private final FormHelper helper = new RequestFormHelper(
            CompiledForm.class::cast,
            new LocaleSelector(List.of(), Locale.ENGLISH),
            new ContentTypes(Html.HTML, false),
            SecurityAdapter.CONTAINER,
            current -> {
                throw new AssertionError("These forms need no store");
            },
            () -> new UploadLimits(-1, -1));
    private final FormDiva form = FormDiva.builder("party")
            .field("email", field -> field.set("required", true))
            .field("guests", field -> field.set("type", "rows").set("fields", List.of("name")))
            .build();
    private final FormDiva login = FormDiva.builder("login").field("email").build();

    @BeforeEach
    void enter() {
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request, response));
    }

    @AfterEach
    void leave() {
        RequestContextHolder.resetRequestAttributes();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Accept             | " + TURBO + " | email | ''         | 422",
                "X-Turbo-Request-Id | 1             | email | ''         | 422",
                "Accept             | " + TURBO + " | _diva | add guests | 422",
                "Accept             | " + TURBO + " | email | valid      | 200",
                "Accept             | " + TURBO + " | other | form       | 200",
                "HX-Request         | true          | email | ''         | 200",
                "Accept             | text/html     | email | ''         | 200"
            })
    void onlyTurboGetsA422ForAPostThatIsNotSaved(String header, String value, String name, String text, int status) {
        request.setMethod("POST");
        request.addHeader(header, value);
        request.setParameter(name, text);

        var submission = helper.bind(form, new HashMap<>());
        assertThat(response.getStatus()).isEqualTo(200);
        submission.form();

        assertThat(response.getStatus()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"POST,200,422", "POST,409,409", "GET,200,200"})
    void springsOwnErrorsCountTooUnlessTheHandlerHasChosen(String method, int before, int after) {
        request.setMethod(method);
        request.addHeader("Accept", TURBO);
        response.setStatus(before);
        var result = new MapBindingResult(new HashMap<>(), "party");
        result.reject("closed", "Closed");

        helper.generate(form, result);

        assertThat(response.getStatus()).isEqualTo(after);
    }

    @Test
    void storedRowsStampThePageAndKeepItOutOfCaches() {
        assertThat(stamp(Map.of("email", "a"))).isEmpty();
        helper.display(form, guests("Ann"));
        assertThat(response.getHeaderNames()).isEmpty();

        assertThat(stamp(guests("Ann", "Ben")))
                .isEqualTo(stamp(guests("Ann", "Ben")))
                .isNotIn("", stamp(guests("Ben", "Ann")), stamp(guests("Ben")));
        assertThat(response.getHeaders("Cache-Control"))
                .singleElement()
                .asString()
                .contains("no-store");
    }

    @Test
    void theApplicationsOwnCacheControlStays() {
        response.setHeader("Cache-Control", "private");

        helper.generate(form, guests("Ann"));

        assertThat(response.getHeaders("Cache-Control")).containsExactly("private");
    }

    @Test
    void twoFormsWithOneIdAreNamedOnce(CapturedOutput log) {
        for (int i = 0; i < 2; i++) {
            helper.generate(form);
            helper.generate(login);
        }

        assertThat(log.getAll()).containsOnlyOnce("withPrefix").contains("party and login", "'formdiva_email'");
    }

    @Test
    void aPrefixOrTheSameFormAgainIsNoCauseToWarn(CapturedOutput log) {
        helper.generate(form);
        helper.generate(form);
        helper.generate(login.withPrefix("login"));
        helper.generate(form.derive("party").build());

        assertThat(log.getAll()).doesNotContain("withPrefix");
    }

    private static Map<String, Object> guests(String... names) {
        return Map.of(
                "guests",
                List.of(names).stream().map(name -> Map.of("name", name)).toList());
    }

    private String stamp(Object data) {
        return Jsoup.parse(helper.generate(form, data).html())
                .select("input[disabled]")
                .attr("name");
    }
}
