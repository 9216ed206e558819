package io.github.formdiva.web;

import static io.github.formdiva.support.Definitions.form;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.TestApplication;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class MatchesFilterTest {

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of());

    private static final FormDiva FORM = form("""
            fields:
              - {name: open, type: chooser, values: [a, b, "c:Ç"], page_size: 2}
              - {name: secret, type: chooser, values: [x], access: "@ADMIN"}""");

    /** A handler that binds, perhaps renders the form, and then writes a page. */
    private static String answer(String action, boolean asks, boolean renders, int status) throws Exception {
        var request = new MockHttpServletRequest("POST", "/");
        request.addParameter("_diva", action);
        request.addParameter("_open-searched", "");
        if (asks) {
            request.addHeader("Diva-Matches", "1");
        }
        var response = new MockHttpServletResponse();
        new MatchesFilter().doFilter(request, response, (in, out) -> {
            var submission = APPLICATION.call(request, Locale.ENGLISH, forms -> forms.bind(FORM, new HashMap<>()));
            if (renders) {
                submission.form();
            }
            response.setStatus(status);
            out.setContentType("text/html");
            out.getWriter().write("the page");
            out.flushBuffer();
        });
        return response.getContentAsString();
    }

    @Test
    void theMatchesReplaceThePage() throws Exception {
        assertThat(answer("search open", true, true, 200))
                .isEqualTo(
                        "{\"page\":0,\"more\":true,\"status\":\"Matches 1 to 2\",\"options\":[[\"a\",\"a\"],[\"b\",\"b\"]]}");
        assertThat(answer("page:1 open", true, true, 422))
                .isEqualTo("{\"page\":1,\"more\":false,\"status\":\"Matches: 3\",\"options\":[[\"c\",\"Ç\"]]}");
    }

    @ParameterizedTest
    @CsvSource({
        "search open, false, true, 200",
        "search open, true, false, 200",
        "search open, true, true, 403",
        "search secret, true, true, 200",
        "search unknown, true, true, 200"
    })
    void anyOtherAnswerIsLeftAlone(String action, boolean asks, boolean renders, int status) throws Exception {
        assertThat(answer(action, asks, renders, status)).isEqualTo("the page");
    }
}
