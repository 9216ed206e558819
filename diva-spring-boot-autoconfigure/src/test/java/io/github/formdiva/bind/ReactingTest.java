package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.PostedForm;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The server's share of choosers, conditions and list buttons. The sample application drives them in a browser. */
class ReactingTest {

    private static final FormDiva CHOOSER =
            form("fields: [{name: c, type: chooser, required: true, page_size: 2, values: [a1, a2, a3, b1]}]");

    @ParameterizedTest
    @ValueSource(strings = {"-1", "x", "", "7", "2147483647", "99999999999999999999"})
    void aPageThatDoesNotExistIsTheFirst(String number) {
        var answer = page(post(CHOOSER, map(), "_c-query", "a", "_c-searched", "a", "_diva", "page:" + number + " c"));

        assertThat(answer.select("[name=c]").eachAttr("value")).containsExactly("a1", "a2");
    }

    @Test
    void aNewTextStartsAtTheFirstPage() {
        var turned = page(post(CHOOSER, map(), "_c-query", "a", "_c-searched", "a", "_diva", "page:1 c"));
        var changed = page(post(CHOOSER, map(), "_c-query", "", "_c-searched", "a", "_diva", "page:1 c"));

        assertThat(turned.select(".diva-status").text()).isEqualTo("Matches 3 to 3");
        assertThat(changed.select(".diva-status").text()).isEqualTo("Matches 1 to 2");
    }

    @Test
    void theSearchTextStaysText() {
        String text = "\"><script>&amp;";
        var answer = page(post(CHOOSER, map(), "_c-query", text, "_diva", "search c"));

        assertThat(answer.select("script")).isEmpty();
        assertThat(answer.select("[type=search]").val()).isEqualTo(text);
        assertThat(answer.select(".diva-status").text()).isEqualTo("No matches");
    }

    @Test
    void aChooserTakesAnyOptionAndNothingElse() {
        assertThat(post(CHOOSER, map(), "c", "b1", "_c-query", "a").apply()).containsEntry("c", "b1");
        assertThat(errors(post(CHOOSER, map(), "c", "z"))).containsExactly("c:choice");
        assertThat(errors(post(CHOOSER, map(), "_c-shown", "on", "_c-query", "")))
                .containsExactly("c:required");
    }

    @Test
    void aDisabledChooserShowsItsChoiceAndNoSearch() {
        var shown = open(form("fields: [{name: c, type: chooser, disabled: true, values: [a, b]}]"), map("c", "b"))
                .page();

        assertThat(shown.select("input:not([type=hidden])").eachAttr("value")).containsExactly("b");
        assertThat(shown.select("input[disabled][checked]")).hasSize(1);
        assertThat(shown.select("button[name]")).isEmpty();
    }

    @Test
    void anEmptyPageIsAMistake() {
        assertThatThrownBy(() -> form("fields: [{name: c, type: chooser, page_size: 0, values: [a]}]"))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("'page_size' cannot be 0.");
    }

    @ParameterizedTest
    @CsvSource({"add r,2", "remove:0 r,0", "remove:1 r,0", "up:1 r,0", "down:0 r,1"})
    void aReloadedPageFocusesTheChangedRow(String action, int row) {
        var form = form("fields: [{name: r, type: rows, fields: [n]}]");
        var answer = page(post(form, map(), "r[0].n", "a", "r[1].n", "b", "_diva", action));

        assertThat(answer.select("[autofocus]"))
                .containsExactly(answer.select(".diva-row").get(row));
    }

    @Test
    void aFullFreelistOffersNoFurtherEntry() {
        var shown = open(form("fields: [{name: t, type: freelist, max: 2}]"), map("t", List.of("a", "b")))
                .page();

        assertThat(shown.select("[name=t]")).hasSize(2);
        assertThat(shown.select("[value='add t'][hidden]")).hasSize(1);
    }

    @Test
    void aConditionComparesNumbersByValue() {
        var form = form("fields: [{name: n, type: number, step: any}, {name: x, show_when: {n: 1.5}}]");

        assertThat(post(form, map(), "n", "1.50", "x", "typed").apply()).containsEntry("x", "typed");
        assertThat(post(form, map(), "n", "15", "x", "typed").apply()).doesNotContainKey("x");
    }

    @Test
    void aDefaultThatIsNeverPostedShowsNoFieldThatSavingWouldDrop() {
        var form = form("fields: [{name: a, default: x, disabled: true}, {name: b, show_when: {a: x}}]");

        assertThat(open(form, null).page().select("[hidden] [name=b]")).hasSize(1);
        assertThat(post(form, map(), "b", "typed").apply()).doesNotContainKey("b");
    }

    @Test
    void concealedRowsCannotBlockTheBrowser() {
        var form = form("""
                fields:
                  - {name: on, type: checkbox}
                  - {name: r, type: rows, show_when: {on: true}, fields: [{name: s, type: rows, fields: [{name: e, type: email}]}]}""");
        var concealed = again(post(form, map(), "_on", "on", "r[0].s[0].e", "half@", "_diva", "refresh on"));

        assertThat(concealed
                        .page()
                        .select("[type=email][readonly][data-diva-concealed]")
                        .val())
                .isEqualTo("half@");
        assertThat(bind(form, map(), concealed).apply()).doesNotContainKey("r");
        assertThat(page(bind(form, map(), concealed.tick("on", true).press("refresh on")))
                        .select("[type=email]:not([readonly])")
                        .val())
                .isEqualTo("half@");
    }

    @Test
    void aPasswordThatWasConcealedIsAskedForAgain() {
        var form = form("fields: [{name: on, type: checkbox}, {name: p, type: password, show_when: {on: true}}]");
        var stored = map("on", true, "p", "old");
        var concealed = again(bind(
                form,
                stored,
                open(form, stored).type("p", "new").tick("on", false).press("refresh on")));
        concealed = again(bind(form, stored, concealed.press("refresh on")));

        assertThat(bind(form, stored, again(bind(form, stored, concealed.press("refresh on"))))
                        .isValid())
                .isTrue();
        var shown = again(bind(form, stored, concealed.tick("on", true).press("refresh on")));
        assertThat(errors(bind(form, stored, shown))).containsExactly("p:again.password");
    }

    @Test
    void noRoundSavesOrLosesTyping() {
        var form = form("""
                fields:
                  - {name: plan, type: radio, values: [FREE, PRO]}
                  - {name: country, type: select, values: [NO, SE]}
                  - type: fieldset
                    show_when: {plan: PRO}
                    fields:
                      - {name: city, choices: cities, depends_on: country}
                      - {name: box, type: checkbox, default: true}
                      - {name: tags, type: freelist}
                      - {name: c, type: chooser, values: [a1, a2, b]}
                      - {name: r, type: rows, fields: [n]}""").withPrefix("p");
        var stored = map();
        UnaryOperator<PostedForm> send = page -> {
            var submission = bind(form, stored, page);
            assertThat(submission.isValid()).isFalse();
            return again(submission);
        };

        var page = send.apply(open(form, null)
                .choose("p.plan", "PRO")
                .choose("p.country", "NO")
                .press("refresh p.country"));
        page = send.apply(page.choose("p.city", "Oslo")
                .tick("p.box", false)
                .type("_p.c-query", "a")
                .press("search p.c"));
        page = send.apply(page.choose("p.c", "a2").type("p.tags", "t").press("add p.r"));
        page = send.apply(page.type("p.r[0].n", "x").choose("p.plan", "FREE").press("refresh p.plan"));
        page = send.apply(page.choose("p.plan", "PRO").press("refresh p.plan"));

        assertThat(stored).isEmpty();
        assertThat(bind(form, stored, page).apply())
                .isEqualTo(map(
                        "plan",
                        "PRO",
                        "country",
                        "NO",
                        "city",
                        "Oslo",
                        "box",
                        false,
                        "tags",
                        List.of("t"),
                        "c",
                        "a2",
                        "r",
                        List.of(map("n", "x"))));
    }
}
