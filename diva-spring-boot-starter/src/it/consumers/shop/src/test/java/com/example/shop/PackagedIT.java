package com.example.shop;

import static com.example.harness.RunningApplication.JAR;
import static com.example.harness.Visitor.filledIn;
import static com.example.harness.Visitor.submit;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.harness.RunningApplication;
import com.example.harness.Visitor;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Connection;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.http.HttpHeaders;

/** The executable jar, on a real Tomcat and under a context path. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PackagedIT {
    RunningApplication application;
    Visitor visitor;

    boolean isAheadOfTime() {
        return false;
    }

    @BeforeAll
    void start() throws Exception {
        application = new RunningApplication("-Dspring.aot.enabled=" + isAheadOfTime(), "-jar", JAR);
    }

    @BeforeEach
    void arrive() throws Exception {
        visitor = application.visitor();
    }

    @AfterAll
    void stop() {
        application.close();
    }

    @Test
    void startsInTheModeUnderTest() {
        assertThat(application.log().contains("Starting AOT-processed")).isEqualTo(isAheadOfTime());
    }

    @Test
    void editsAnEntity() throws Exception {
        Document stored = visitor.open("/customers/1");
        assertThat(stored.select("[name=name][required]").attr("maxlength")).isEqualTo("40");
        assertThat(stored.select("[name=country] [selected]").text()).isEqualTo("Sweden");

        Document refused = submit(stored, Map.of("name", "Zoë", "birthday", "2999-01-02", "country", "NO"));
        assertThat(refused.select("[aria-invalid]").eachAttr("name")).containsExactly("birthday");
        assertThat(visitor.open("/customers/1").select("[name=name]").val()).isEqualTo("Demo customer");

        refused.select("[name=newsletter]").removeAttr("checked");
        submit(refused, Map.of("birthday", "2001-01-02"));
        Document saved = visitor.open("/customers/1");
        assertThat(saved.select("[name=name], [name=birthday], [selected], [checked], [name=version]")
                        .eachAttr("value"))
                .containsExactly("Zoë", "2001-01-02", "NO", "1");
    }

    @Test
    void tellsTheSecondEditor() throws Exception {
        Document stale = visitor.open("/customers/2");
        submit(visitor.open("/customers/2"), Map.of("name", "First"));

        Document refused = submit(stale, Map.of("name", "Second"));

        assertThat(refused.select("[name=name]").val()).isEqualTo("Second");
        assertThat(visitor.open("/customers/2").select("[name=name]").val()).isEqualTo("First");
    }

    @Test
    void keepsAFieldToItsRole() throws Exception {
        Document anonymous = visitor.open("/customers/3");
        assertThat(anonymous.select("[name=notes]")).isEmpty();
        submit(anonymous, Map.of("name", "Changed", "notes", "Changed"));

        visitor.header("Authorization", "Basic " + HttpHeaders.encodeBasicAuth("demo", "demo", null));

        assertThat(visitor.open("/customers/3")
                        .select("[name=name], [name=notes]")
                        .eachAttr("value"))
                .containsExactly("Changed", "For admins");
    }

    @Test
    void refusesADeniedFormAndAPostWithoutItsToken() throws Exception {
        Document page = visitor.open("/forms/feedback");

        assertThat(filledIn(page, Map.of("stars", "1", "_csrf", "")).execute().statusCode())
                .isIn(401, 403);
        assertThat(visitor.fetch(page.location().replace("feedback", "staff")).statusCode())
                .isEqualTo(401);
    }

    @Test
    void speaksTheVisitorsLanguage() throws Exception {
        Document page = visitor.header("Accept-Language", "de").open("/customers/4");

        assertThat(submit(page, Map.of("name", "")).text())
                .contains("Vollständiger Name")
                .doesNotContain("Full name", "required");
    }

    @Test
    void findsFormsInADependencyAndInItsOwnSettings() throws Exception {
        assertThat(submit(visitor.open("/forms/newsletter"), Map.of("email", "demo@example.com", "country", "NO"))
                        .text())
                .isEqualTo("{country=NO, email=demo@example.com}");
        assertThat(visitor.open("/forms/error").select("[type=radio]").eachAttr("value"))
                .containsExactly("NO", "01234", "1.10");
        assertThat(visitor.open("/injected").text()).isEqualTo("newsletter-short, error");
    }

    @Test
    void usesTheOptionalLibraries() throws Exception {
        Document page = visitor.open("/forms/rich");

        assertThat(page.select("em").text()).isEqualTo("Welcome");
        assertThat(page.select("td").eachText()).contains("1,50");
    }

    @Test
    void servesItsAssets() throws Exception {
        Document page = visitor.open("/forms/rich");
        Element style = page.expectFirst("link");
        Element script = page.expectFirst("script[src]");

        assertThat(visitor.fetch(style.absUrl("href")).contentType()).startsWith("text/css");
        assertThat(visitor.fetch(script.absUrl("src")).contentType()).contains("javascript");
    }

    @Test
    void neverSavesAPostThatTomcatCutShort() throws Exception {
        Map<String, String> many = new LinkedHashMap<>(Map.of("name", "Changed"));
        IntStream.range(0, 10_000).forEach(i -> many.put(Integer.toString(i, 36), ""));
        Document page = visitor.open("/customers/4");

        assertIsRefused(filledIn(page, many), "more entries than this site accepts");
        assertIsRefused(filledIn(page, Map.of("name", "x".repeat(70_000))), "more data than this site accepts");
        assertThat(visitor.open("/customers/4").select("[name=name]").val()).isEqualTo("Demo customer");
    }

    @Test
    void takesAnUploadUpToTomcatsLimits() throws Exception {
        Connection manyParts = upload(10);
        IntStream.range(0, 50).forEach(i -> manyParts.data("extra" + i, ""));

        assertThat(upload(16 * 1024).post().text()).isEqualTo("{title=Report}");
        assertIsRefused(upload(16 * 1024 + 1), "A file is larger than 16 KB");
        assertIsRefused(manyParts, "more entries than this site accepts");
    }

    private Connection upload(int bytes) throws Exception {
        Document page = visitor.open("/forms/upload");
        page.select("[type=file]").remove();
        return filledIn(page, Map.of("title", "Report"))
                .data("attachment", "report.txt", new ByteArrayInputStream(new byte[bytes]));
    }

    private static void assertIsRefused(Connection post, String reason) throws Exception {
        Connection.Response answer = post.header("Accept", "text/html").execute();

        assertThat(answer.parse().text()).as("status %d", answer.statusCode()).contains(reason);
        assertThat(answer.statusCode()).isLessThan(500);
    }
}
