package io.github.formdiva.bind;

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
import java.util.List;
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
}
