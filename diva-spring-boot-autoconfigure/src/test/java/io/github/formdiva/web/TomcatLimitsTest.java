package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class TomcatLimitsTest {

    private static final int MEGABYTE = 1024 * 1024;

    enum Excess {
        FILE("A file is larger than 1 MB", "spring.servlet.multipart.max-file-size"),
        FILES("more data than this site accepts", "spring.servlet.multipart.max-request-size"),
        FILE_NAME("name of a file is too long", "server.tomcat.max-part-header-size"),
        PARTS("more entries than this site accepts", "server.tomcat.max-part-count"),
        TEXT_IN_PARTS("more data than this site accepts", "server.tomcat.max-http-form-post-size"),
        TEXT("more data than this site accepts", "server.tomcat.max-http-form-post-size"),
        PARAMETERS("more entries than this site accepts", "server.tomcat.max-parameter-count");

        final String message;
        final String setting;

        Excess(String message, String setting) {
            this.message = message;
            this.setting = setting;
        }

        /** The token comes last, as in a rendered form. */
        Client.Answer post(Client client, String path, String token) {
            var fields = fields("title", "Demo", "name", "Demo");
            switch (this) {
                case FILE -> fields.put("scan", new Client.Upload("a.txt", "x".repeat(MEGABYTE + 1)));
                case FILES -> add(fields, 11, new Client.Upload("a.txt", "x".repeat(MEGABYTE)));
                case FILE_NAME -> fields.put("scan", new Client.Upload("a".repeat(600), "x"));
                case PARTS -> add(fields, 60, "x");
                case TEXT, TEXT_IN_PARTS -> add(fields, 3, "x".repeat(MEGABYTE));
                case PARAMETERS -> add(fields, 1_000, "x");
            }
            fields.put("_csrf", token);
            return this == TEXT || this == PARAMETERS ? client.post(path, fields) : client.postMultipart(path, fields);
        }

        private static void add(Map<String, Object> fields, int count, Object value) {
            IntStream.range(0, count).forEach(i -> fields.put("f" + i, value));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aCutPostIsAFormErrorThatNamesTheCause(Excess excess, CapturedOutput log) {
        var answer = excess.post(Site.open().client().with("Accept-Language", "en"), "/forms/upload", "");

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.page().select("form").text()).contains(excess.message, "nothing was saved");
        assertThat(Site.open().saved()).isEmpty();
        assertThat(log).contains("over the limit of " + excess.setting);
    }

    @ParameterizedTest
    @EnumSource
    void behindTheCsrfFilterAPageNamesTheCause(Excess excess) {
        Client client = Site.secured().client();

        var answer =
                excess.post(client, "/forms/upload", client.get("/forms/upload").token());

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.text()).contains(excess.message);
        assertThat(Site.secured().saved()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aModelAttributeHandlerNeverGetsACutPost(Excess excess) {
        var answer = excess.post(Site.open().client().with("Accept-Language", "en"), "/annotated", "");

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.text()).contains(excess.message);
        assertThat(Site.open().saved()).isEmpty();
    }

    @Test
    void withTheTokenInAHeaderItIsAFormErrorBehindTheCsrfFilterToo() {
        Client client = Site.secured().client();
        client.with("X-CSRF-TOKEN", client.get("/forms/upload").token());

        assertThat(Excess.FILE
                        .post(client, "/forms/upload", "")
                        .page()
                        .select("form")
                        .text())
                .contains(Excess.FILE.message);
    }

    @Test
    void anUploadWithinTheLimitsIsBound() {
        Client client = Site.secured().client();
        String token = client.get("/forms/upload").token();

        client.postMultipart(
                "/forms/upload", fields("title", "Größe", "scan", new Client.Upload("a.txt", "text"), "_csrf", token));

        assertThat(Site.secured().saved()).containsExactly(Map.of("title", "Größe", "scan", "text"));
    }

    @ParameterizedTest
    @CsvSource({
        "application/x-www-form-urlencoded, title=Demo&other=%zz",
        "multipart/form-data, no boundary",
        "multipart/form-data; boundary=cut, '--cut\r\nContent-Disposition: form-data; name=\"title\"\r\n\r\nends ear'"
    })
    void aMalformedPostIsAFormError(String contentType, String body) {
        var answer = Site.open().client().with("Accept-Language", "en").post("/forms/upload", contentType, body);

        assertThat(answer.page().select("form").text()).contains("The form did not arrive whole");
        assertThat(Site.open().saved()).isEmpty();
    }
}
