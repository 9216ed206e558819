package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecurityTest {

    private final Site site = Site.secured();
    private final Client client = site.client();

    @ParameterizedTest
    @ValueSource(strings = {"/forms/contact", "/views/action", "/long"})
    void theFirstPageOfAVisitHasAUsableToken(String path) {
        String token = client.get(path).token();

        assertThat(client.post("/forms/contact", fields("name", "Demo", "_csrf", token))
                        .status())
                .isEqualTo(302);
        assertThat(site.saved()).containsExactly(Map.of("name", "Demo"));
    }

    @Test
    void aLongPageArrivesWholeWithoutASession() {
        assertThat(client.get("/long").page().select("footer").text()).isEqualTo("End");
    }

    @Test
    void theTokenThatThymeleafAddsIsTheSame() {
        var tokens =
                client.get("/views/action").page().select("input[name=_csrf]").eachAttr("value");

        assertThat(tokens).hasSize(2).containsOnly(tokens.get(0));
    }

    @Test
    void aFormWithErrorsHasATokenAgain() {
        var failed = client.post(
                "/forms/contact",
                fields("name", "", "_csrf", client.get("/forms/contact").token()));

        assertThat(client.post("/forms/contact", fields("name", "Demo", "_csrf", failed.token()))
                        .status())
                .isEqualTo(302);
    }

    @Test
    void aPostWithoutTheTokenIsRefused() {
        assertThat(client.post("/forms/contact", fields("name", "Demo")).status())
                .isEqualTo(403);
        assertThat(site.saved()).isEmpty();
    }

    @Test
    void aSearchFormHasNoTokenAndStartsNoSession() {
        var answer = client.get("/forms/search");

        assertThat(answer.page().select("input").eachAttr("name")).containsExactly("q");
        assertThat(answer.header("Set-Cookie")).isEmpty();
    }

    @Test
    void anUnknownUserGetsTheLoginPage() {
        var answer = client.get("/forms/admin");

        assertThat(answer.status()).isEqualTo(302);
        assertThat(answer.header("Location")).contains("/login");
    }

    @Test
    void aKnownUserIsToldInTheirLanguage() {
        var answer =
                client.loggedInAs("demo-user").with("Accept-Language", "de").get("/forms/admin");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.text()).contains("Sie haben keinen Zugang zu diesem Formular");
        assertThat(answer.header("X-Frame-Options")).isEqualTo("DENY");
    }

    @Test
    void aDeniedFormIsNotBound() {
        String token = client.loggedInAs("demo-user").get("/forms/contact").token();

        assertThat(client.post("/forms/admin", fields("name", "Demo", "_csrf", token))
                        .status())
                .isEqualTo(403);
        assertThat(site.saved()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "demo-admin, admin, 200",
        "demo-admin, staff, 200",
        "demo-admin, nobody, 403",
        "demo-user, staff, 403",
        "@ADMIN, admin, 403"
    })
    void rolesHaveTheApplicationsPrefixAndHierarchy(String user, String form, int status) {
        assertThat(client.loggedInAs(user).get("/forms/" + form).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"demo-admin, salary", "demo-user, memo"})
    void aDeniedFieldIsNeitherShownNorBound(String user, String permitted) {
        var form = client.loggedInAs(user).get("/forms/salary");
        client.post("/forms/salary", fields("name", "a", "salary", "b", "memo", "b", "_csrf", form.token()));

        assertThat(form.page().select("input").eachAttr("name")).containsExactlyInAnyOrder("name", permitted, "_csrf");
        assertThat(site.saved()).containsExactly(Map.of("name", "a", permitted, "b"));
    }

    @Test
    void aClosedFormSaysSoWithoutAskingForALogin() {
        var answer = client.get("/forms/survey");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.text()).contains("This form is closed");
    }

    @Test
    void withoutALoginADeniedFormIsForbidden() {
        var answer = Site.open().client().with("Accept-Language", "en").get("/forms/admin");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.text()).contains("You do not have access to this form");
    }
}
