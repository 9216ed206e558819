package io.github.formdiva.form;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.error.UsageException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixAndIdsTest {

    private static final FormDiva FORM = form("""
            fields:
              - {name: "cars[0].insured", type: checkbox, comment: Tick it}
              - {name: two words}
              - {name: ship, type: radio, values: [to, To, TO, to2, label, to_a, a b, a_b, ""]}
              - {name: ship_to, type: checkbox, values: [a, label]}
              - {name: own, id: mine, type: select, multiple: true, values: [a, a]}
            hidden: [h]
            """);

    @Test
    void idsAreUniqueAndEveryReferenceFindsOne() {
        var page = parse(FORM.generate().html()
                + FORM.withPrefix("p").generate()
                + FORM.withPrefix("q[1]").generate());
        var ids = page.select("[id]").eachAttr("id");
        assertThat(ids).doesNotHaveDuplicates().noneMatch(id -> id.contains(" "));
        assertThat(List.of("for", "aria-describedby", "aria-labelledby"))
                .allSatisfy(reference -> assertThat(page.select("*").eachAttr(reference))
                        .isNotEmpty()
                        .isSubsetOf(ids));
    }

    @Test
    void anOptionsIdIsItsValueInLowerCaseNumberedWhenTaken() {
        assertThat(select(
                                field("id: Own, type: select, values: [Rome, ROME, rome, New York]")
                                        .generate(),
                                "option")
                        .eachAttr("id"))
                .containsExactly("Own_rome", "Own_rome2", "Own_rome3", "Own_new_york");
    }

    @Test
    void aPrefixChangesOnlyParametersAndIds() {
        var form = form("{fields: [{name: f, type: checkbox, values: [a]}], hidden: [h]}")
                .withPrefix("p");
        var data = Map.of("f", "b", "h", "1");
        var rendered = form.generate(data, Map.of("f", List.of("b")));
        assertThat(select(rendered, "input").eachAttr("name")).containsExactly("p.f", "_p.f", "p.h");
        assertThat(select(rendered, "[checked]").eachAttr("id")).containsExactly("formdiva_p.f_b");
        assertThat(rendered.field("f").name()).isEqualTo("f");
        assertThat(form.name()).isEqualTo("test");
        assertThat(form.hidden(data)).isEqualTo(rendered.hidden());
        assertThat(form.dataValues(data))
                .extracting(DataValue::name, DataValue::id)
                .containsExactly(tuple("f", "formdiva_p.f"));
    }

    @Test
    void aLaterPrefixReplacesAnEarlierOne() {
        assertThat(FORM.withPrefix("p").withPrefix("q.").hidden())
                .isEqualTo(FORM.withPrefix("q").hidden());
        assertThat(FORM.withPrefix("p").withPrefix("").hidden()).isEqualTo(FORM.hidden());
    }

    @Test
    void aPrefixStaysText() {
        assertThat(select(FORM.withPrefix("\"><b>").generate(), "b")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "_a", ".a"})
    void aPrefixThatCannotBePostedIsRefused(String prefix) {
        assertThat(catchThrowableOfType(UsageException.class, () -> FORM.withPrefix(prefix))
                        .code())
                .isEqualTo("form.prefix");
    }
}
