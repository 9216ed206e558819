package io.github.formdiva.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartRequest;

/** What {@link FormPage} sends for markup that is written by hand. */
class HandWrittenFormsTest {

    private static final MockMultipartFile FILE = new MockMultipartFile("x", "a.txt", "text/plain", new byte[2]);

    @RestController
    record Site(String html) {
        @RequestMapping(path = "/**", produces = "text/html;charset=UTF-8")
        String page() {
            return html;
        }

        @RequestMapping("/redirect")
        void redirect(int status, String to, HttpServletResponse response) {
            response.setStatus(status);
            response.setHeader("Location", to);
        }

        @RequestMapping("/loop")
        void loop(HttpServletResponse response) throws IOException {
            response.sendRedirect("loop");
        }

        @RequestMapping("/cookie")
        String cookie(String set, HttpServletResponse response) {
            response.addHeader("Set-Cookie", set);
            return html;
        }

        @RequestMapping("/echo")
        Callable<String> echo(HttpServletRequest request) {
            return () -> "<input name=got value='" + request.getMethod() + " " + request.getParameter("a") + "'>";
        }
    }

    private static FormPage open(String html, String url) {
        return FormPage.open(MockMvcBuilders.standaloneSetup(new Site(html)).build(), url);
    }

    private static FormPage form(String controls) {
        return open("<form method=post>" + controls + "</form>", "/a/b");
    }

    private static String sent(FormPage page) {
        MockHttpServletRequest request = page.result().getRequest();
        return request.getParameterMap().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + String.join(",", entry.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static String target(FormPage page) {
        MockHttpServletRequest request = page.result().getRequest();
        return request.getMethod() + " " + request.getRequestURI()
                + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <input name=a><input name=b value=1 disabled><input value=2>                                     | a=
            <input type=hidden name=a value='é +&%'><input name=b value=1 readonly>                          | a=é +&% b=1
            <input type=checkbox name=a><input type=checkbox name=b checked>                                 | b=on
            <input type=radio name=a value=1 checked><input type=radio name=a value=2 checked>               | a=2
            <select name=a><option disabled>1<option>2</select><select name=b multiple><option>1</select>    | a=2
            <select name=a><option disabled selected>1<option>2</select><input name=b>                       | b=
            <fieldset disabled><legend><input name=a></legend><input name=b></fieldset>                      | a=
            <template><input name=a></template><noscript><input name=b></noscript>                           | b=
            <input name=a form=other><input name=b>                                                          | b=
            <button type=button name=a>A</button><button name=b value=1>B</button><button name=c>C</button>  | b=1
            <input type=image name=go alt=Go>                                                                | go.x=0 go.y=0
            <input type=date name=a value=never><input type=range name=b>                                    | a= b=50
            <input type=file name=a>                                                                         | a=
            """)
    void anUntouchedFormPosts(String controls, String expected) {
        assertThat(sent(form(controls).submit())).isEqualTo(expected);
    }

    @Test
    void aControlBelongsToTheFormThatItNamesOrWasParsedIn() {
        assertThat(sent(open("<form id=f></form><input name=a value=1 form=f><input name=b>", "/")
                        .submit()))
                .isEqualTo("a=1");
        assertThat(sent(open("<table><form><tr><td><input name=a value=1></td></tr></form></table>", "/")
                        .submit()))
                .isEqualTo("a=1");
    }

    @Test
    void aTextareaLosesItsFirstLineBreakAndPostsCrLf() {
        assertThat(sent(form("<textarea name=a>\n\n x\n</textarea>").submit())).isEqualTo("a=\r\n x\r\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <form method=post><button>Go                                           | POST /a/b?q=1+2
            <form method=POST action=?r><button>Go                                 | POST /a/b?r
            <form method=post action='../é f#top'><button>Go                       | POST /%C3%A9%20f
            <base href=/c/><form method=post action=d><button>Go                   | POST /c/d
            <form action=/c?old=1><input name=l[0] value='é +'><button>Go          | GET /c?l%5B0%5D=%C3%A9+%2B
            <form action=/c><button formaction=/d formmethod=post>Go               | POST /d
            """)
    void goesWhereTheFormOrButtonSays(String html, String expected) {
        assertThat(target(open(html, "/a/b?q=1+2").press("Go"))).isEqualTo(expected);
    }

    @Test
    void aQueryIsReadAsAServerReadsIt() {
        assertThat(sent(open("<form><input name=a></form>", "/")
                        .fill("a", "é +%41%")
                        .submit()))
                .isEqualTo("a=é +%41%");
        assertThat(sent(open("", "/?error&a=%C3%A9+ü"))).isEqualTo("error= a=é ü");
    }

    @Test
    void keepsTheContextPathOfTheDefaultRequest() {
        MockMvc mvc = MockMvcBuilders.standaloneSetup(new Site("<form method=post action=/shop/echo><input name=a>"))
                .defaultRequest(get("/").contextPath("/shop"))
                .build();

        assertThat(FormPage.open(mvc, "/shop/start").fill("a", "1").submit().value("got"))
                .isEqualTo("POST 1");
    }

    @Test
    void filesNeedTheEnctype() {
        String controls = "<input type=file name=one><input type=file name=many multiple><input type=file name=none>"
                + "<button>Plain</button><button formenctype=multipart/form-data>Parts</button>";
        FormPage page = form(controls)
                .attach("one", FILE)
                .attach("one", FILE)
                .attach("many", FILE)
                .attach("many", FILE);

        var files = ((MultipartRequest) page.press("Parts").result().getRequest()).getMultiFileMap();
        assertThat(files.values().stream().flatMap(List::stream))
                .extracting(file -> file.getName() + ":" + file.getOriginalFilename() + ":" + file.getSize())
                .containsExactly("one:a.txt:2", "many:a.txt:2", "many:a.txt:2", "none::0");
        assertThat(sent(page.attach("one", FILE).press("Plain"))).isEqualTo("one=a.txt many= none=");
    }

    @Test
    void findsTheFormAmongSeveral() {
        String html = """
                <form method=post action=/out><input type=hidden name=t><button>Sign out</button></form>
                <form action=/find><input name=q></form>
                <form method=post action=/in><input name=email><button>Send</button></form>
                <form method=post action=/up><input name=email><input name=nick><button>Send</button></form>
                """;

        FormPage page = open(html, "/").fill("email", "e").fill("nick", "n").press("Send");
        assertThat(target(page) + " " + sent(page)).isEqualTo("POST /up email=e nick=n");
        assertThat(target(page.fill("q", "x").submit())).isEqualTo("GET /find?q=x");
        assertThat(target(page.fill("q", "x").press("Sign out"))).isEqualTo("POST /out");
        assertThatThrownBy(page::submit).hasMessageContaining("Several forms");
        assertThat(target(open(html.replaceAll(".*/up.*", ""), "/").submit())).isEqualTo("POST /in");
    }

    @Test
    void refusesWhatAUserCannotDo() {
        FormPage page = form("""
                <button disabled>Off</button><button type=button>Script</button>
                <input name=off disabled><input name=fixed readonly><input type=hidden name=secret><input name=line>
                <div hidden><input name=away></div><select name=pick><option>1<option disabled>2</select>
                """);

        assertThatThrownBy(() -> page.fill("off", "x")).hasMessageContaining("is disabled");
        assertThatThrownBy(() -> page.fill("fixed", "x")).hasMessageContaining("is read-only");
        assertThatThrownBy(() -> page.fill("secret", "x")).hasMessageContaining("hidden input");
        assertThatThrownBy(() -> page.fill("away", "x")).hasMessageContaining("is not shown");
        assertThatThrownBy(() -> page.fill("line", "x\ny")).hasMessageContaining("only one line");
        assertThatThrownBy(() -> page.fill("pick", "1")).hasMessageContaining("use choose");
        assertThatThrownBy(() -> page.attach("line", FILE)).hasMessageContaining("use fill");
        assertThatThrownBy(() -> page.choose("pick", "2")).hasMessageContaining("does not offer '2'");
        assertThatThrownBy(() -> page.choose("pick")).hasMessageContaining("exactly one");
        assertThatThrownBy(() -> page.press("Off")).hasMessageContaining("No button");
        assertThatThrownBy(() -> page.press("Script")).hasMessageContaining("No button");
        assertThatThrownBy(page::submit).hasMessageContaining("'Off', is disabled");
        assertThatThrownBy(open("<input name=a>", "/")::submit).hasMessageContaining("no <form> tag");
    }

    @Test
    void aDisabledBoxStaysTicked() {
        FormPage page =
                form("<input type=checkbox name=a value=1 checked disabled><input type=checkbox name=a value=2>");

        assertThat(page.choose("a", "2").value("a")).isEqualTo("1,2");
        assertThat(sent(page.submit())).isEqualTo("a=2");
    }

    @ParameterizedTest
    @CsvSource({"302, GET null", "303, GET null", "307, POST 1"})
    void goesOnBehindARedirectAndKeepsItsResult(int status, String expected) {
        String html = "<form method=post action='/redirect?to=echo&status=" + status + "'><input name=a value=1>";
        FormPage page = open(html, "/").submit();

        assertThat(page.value("got")).isEqualTo(expected);
        assertThat(page.result().getResponse().getStatus()).isEqualTo(status);
    }

    @Test
    void followsNoRedirectOutOfTheApplicationOrWithoutEnd() {
        assertThatThrownBy(() -> open("", "/loop").value("a")).hasMessageContaining("without end");
        assertThatThrownBy(() ->
                        open("", "/redirect?status=302&to=//other.invalid/").value("a"))
                .hasMessageContaining("leaves the application");
    }

    @Test
    void cookiesFollowTheirPathAndExpire() {
        FormPage page = open(
                "<form method=post action=/cookie><input name=set><button>Set</button>"
                        + "<button formaction=/a/b>In</button><button formaction=/ab>Out</button>",
                "/");
        Stream.of(
                        "all=1",
                        "some=1; Path=/a",
                        "gone=1",
                        "old=1",
                        "gone=; Max-Age=0",
                        "old=; Expires=Thu, 01 Jan 1970 00:00:10 GMT")
                .forEach(cookie -> page.fill("set", cookie).press("Set"));

        assertThat(page.press("In").result().getRequest().getCookies())
                .extracting(Cookie::getName)
                .containsExactly("all", "some");
        assertThat(page.press("Out").result().getRequest().getCookies())
                .extracting(Cookie::getName)
                .containsExactly("all");
    }
}
