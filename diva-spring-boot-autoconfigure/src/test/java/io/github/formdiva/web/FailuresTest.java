package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class FailuresTest {

    private final Site site = Site.open();
    private final Client client = site.client().with("Accept-Language", "en");

    @ParameterizedTest
    @ValueSource(strings = {"/forms/secretTypo", "/views/broken"})
    void aFaultOfTheApplicationIsLoggedAndNotShown(String path, CapturedOutput log) {
        var answer = client.get(path);

        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.text()).contains("This form cannot be used just now");
        assertThat(answer.body()).doesNotContain("secretTypo", "Exception", "formdiva");
        assertThat(log).contains("'secretTypo'");
    }

    @ParameterizedTest
    @CsvSource({"de, Dieses Formular ist geschlossen", "fr, Ce formulaire est fermé"})
    void thePageIsInTheRequestsLanguage(String language, String text) {
        var page = client.with("Accept-Language", language).get("/forms/survey").page();

        assertThat(page.select("main p").text()).startsWith(text);
        assertThat(page.select("html").attr("lang")).isEqualTo(language);
    }

    @Test
    void aPageThatFallsBackToEnglishSaysSo() {
        var page = Site.secured()
                .client()
                .with("Accept-Language", "it")
                .get("/forms/survey")
                .page();

        assertThat(page.select("html[lang=en] main p").text()).isEqualTo("This form is closed.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/problem+json", "application/json, text/plain, */*"})
    void aJsonClientGetsAProblemDetail(String accept) {
        var answer = client.with("Accept", accept).get("/forms/survey");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
        assertThat(JsonParserFactory.getJsonParser().parseMap(answer.body()))
                .containsEntry("status", 403)
                .containsEntry("code", "form.closed")
                .containsEntry("detail", "This form is closed.");
    }

    @Test
    void aJsonClientThatSpringSecurityRefusesGetsOneToo() {
        var answer = Site.secured()
                .client()
                .loggedInAs("demo-user")
                .with("Accept", "application/json")
                .get("/forms/admin");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.body()).contains("\"code\":\"form.denied\"");
    }

    @Test
    void theApplicationsHandlerWins() {
        assertThat(client.get("/handled").body()).isEqualTo("Handled demo");
    }

    @Test
    void otherErrorsStayWithSpring() {
        assertThat(client.get("/nowhere").text()).contains("Whitelabel");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/annotated", "/implicit"})
    void aModelAttributeHandlerTakesOnlyASave(String path, CapturedOutput log) {
        var refused = client.post(path, fields("name", "Demo", "_diva", "check name"));

        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.text()).contains("FormHelper.bind");
        assertThat(log).contains("'Pages." + path.substring(1) + "' takes a @ModelAttribute");
        assertThat(site.saved()).isEmpty();

        client.post(path, fields("name", "Demo"));
        assertThat(site.saved()).containsExactly(new Pages.Contact("Demo", null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/read/contact", "/unbound"})
    void aHandlerThatUsesBindGetsTheOtherPosts(String path) {
        assertThat(client.post(path, fields("name", "Demo", "_diva", "check name"))
                        .body())
                .isEqualTo("not valid");
    }

    @Test
    void theBodyOfAnotherHandlerIsNotConsumed() {
        assertThat(client.post("/raw", fields("_diva", "x")).body()).isEqualTo("_diva=x");
    }
}
