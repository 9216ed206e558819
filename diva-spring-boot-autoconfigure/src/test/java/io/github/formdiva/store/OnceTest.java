package io.github.formdiva.store;

import static io.github.formdiva.FormStore.Kind.TOKEN;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class OnceTest {

    private final Node node = Node.shared();

    private Tab filled() {
        return node.open("/forms/note").fill("title", "T");
    }

    @Test
    void tenCopiesAtOnceSaveOnce() {
        var tab = filled().attach("scan", "a.txt", "A");
        var post = tab.request("Save");

        var answers = Race.run(10, n -> () -> tab.send(post));

        assertThat(node.desk().entered).hasValue(1);
        assertThat(answers)
                .extracting(answer -> answer.statusCode() + " "
                        + answer.headers().firstValue("Location").orElse(""))
                .containsOnly("302 /done/1");
    }

    @Test
    void aGetStoresNothingAndEachPageHasItsOwnToken() {
        assertThat(filled().value("_diva_once")).hasSize(32).isNotEqualTo(filled().value("_diva_once"));
        node.assertHolds(TOKEN, 0);
    }

    @Test
    void otherContentIsAnOrdinaryPost() {
        var tab = filled();

        tab.copy().press("Save");
        tab.copy().fill("title", "U").press("Save");
        tab.copy().attach("scan", "a.txt", "A").press("Save");
        tab.copy().attach("scan", "a.txt", "B").press("Save");
        tab.page().expectFirst("form").attr("action", "/forms/note?copy=2");
        tab.copy().press("Save");
        tab.page().expectFirst("form").removeAttr("action");

        assertThat(tab.copy().fill("title", "U").press("Save").text()).isEqualTo("Done 2");
        assertThat(tab.fill("_csrf", tab.copy().reload().value("_csrf"))
                        .press("Save")
                        .text())
                .isEqualTo("Done 1");
        assertThat(node.saved()).hasSize(5);
    }

    @Test
    void aPostThatDidNotSaveCanBeRepeated() {
        var tab = filled();
        node.desk().check = submission -> submission.reject(null, "closed", "Not now");
        assertThat(tab.copy().press("Save").summary()).isEqualTo("Not now");

        node.desk().reset();
        node.desk().save = () -> {
            throw new UnsupportedOperationException();
        };
        assertThat(tab.copy().press("Save").text()).isEqualTo("Sorry");

        node.desk().reset();
        node.desk().check = submission -> node.desk().save = submission::form;
        tab.copy().press("Save");
        node.assertHolds(TOKEN, 0);

        node.desk().reset();
        assertThat(tab.press("Save").text()).isEqualTo("Done 1");
    }

    @Test
    void withoutARedirectTheRepeatIsTold() {
        var tab = node.open("/body/note").fill("title", "T");

        assertThat(tab.copy().press("Save").text()).isEqualTo("Thanks");
        assertThat(tab.press("Save").text()).contains("already sent").doesNotContain("problem");
        assertThat(tab.status()).isEqualTo(409);
        assertThat(node.saved()).hasSize(1);
    }

    @Test
    void anAsynchronousHandlerSavesOnce() {
        var tab = node.open("/later/note").fill("title", "T");

        assertThat(tab.copy().press("Save").text()).isEqualTo("Done 1");
        assertThat(tab.press("Save").text()).isEqualTo("Done 1");
    }

    @Test
    void itNeedsNoSession() {
        var post = filled().with("X-Stateless", "on").request("Save");

        assertThat(node.browser().send(post).statusCode()).isEqualTo(302);
        assertThat(node.browser().send(post).statusCode()).isEqualTo(302);
        assertThat(node.saved()).hasSize(1);
    }

    @Test
    void theStoreHoldsNeitherTokenNorContent() {
        var tab = filled().fill("secret", "demo-secret");
        String token = tab.value("_diva_once");

        tab.press("Save");

        node.assertHolds(TOKEN, 1);
        assertThat(node.context()
                        .getBean(JdbcTemplate.class)
                        .queryForList("select * from diva_entry")
                        .toString())
                .doesNotContain(token, "demo-secret");
    }
}
