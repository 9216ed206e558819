package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.file;
import static io.github.formdiva.support.Definitions.load;
import static io.github.formdiva.support.Definitions.report;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedField;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivationTest {

    private static final String PARENT = """
            parent:
              label_class: l
              input_class: i
              id_base: x_
              fields: [a, {name: b, type: email, label_html: <b>B</b>, comment_html: <i>C</i>}, c]
              hidden: [h, {name: n, type: number}]
            """;

    private static FormDiva child(String keys) {
        return load(PARENT + "child: {extends: parent, " + keys + "}").get("child");
    }

    private static String names(FormDiva form) {
        return form.generate().fields().stream().map(RenderedField::name).toList() + ""
                + select(form.hidden(), "input").eachAttr("name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            theme: plain                        | [a, b, c][h, n]
            neworder: [c, a]                    | [c, a][h, n]
            neworder: [n, a]                    | [n, a][h]
            newhidden: [b]                      | [a, c][b]
            newOrder: [h], new-hidden: [c, a]   | [h][c, a]
            neworder: []                        | [][h, n]
            newhidden: []                       | [a, b, c][]
            """)
    void eachListReplacesTheInheritedOneAndTakesFromTheOther(String keys, String names) {
        assertThat(names(child(keys))).isEqualTo(names);
    }

    @Test
    void aHiddenFieldBecomesTextUnlessItHasAType() {
        assertThat(select(child("neworder: [h, n]").generate(), "input").eachAttr("type"))
                .containsExactly("text", "number");
    }

    @Test
    void classesChangeAndTheIdBaseStays() {
        var child = child("input_class: own");
        assertThat(List.of(
                        child.labelClass(),
                        child.inputClass(),
                        child.generate().field("a").id()))
                .containsExactly("l", "own", "x_a");
    }

    @Test
    void anOverrideChangesItsKeysAndNotTheParent() {
        var forms = load(PARENT + "child: {extends: parent, override: {b: {required: true, p: Hint}}}");
        assertThat(select(forms.get("child").generate(), "[type=email][required][placeholder=Hint]"))
                .hasSize(1);
        assertThat(forms.get("parent").generate().html())
                .isEqualTo(load(PARENT).get("parent").generate().html());
    }

    @Test
    void anOverridesTextReplacesInheritedMarkup() {
        var field =
                child("override: {b: {label: Mail, comment: Work}}").generate().field("b");
        assertThat(parse(field).text()).isEqualTo("Mail Work");
        assertThat(child("override: {b: {label: null}}").generate().field("b").label())
                .isEmpty();
    }

    @Test
    void anOverridesValuesReplaceInheritedChoices() {
        var forms = load(
                "{a: {fields: [{name: f, type: select, choices: sizes}]}, b: {extends: a, override: {f: {values: [s]}}}}");
        assertThat(select(forms.get("b").generate(), "option[id]").text()).isEqualTo("s");
    }

    @Test
    void anyFieldOfAnyAncestorMayBeNamedAcrossFilesInAnyOrder() {
        var forms = DivaForms.load(
                file("grandchild.yml", "{extends: child, neworder: [b, a]}"),
                file("child.yml", "{extends: parent, neworder: [a], newhidden: [], override: {b: {type: tel}}}"),
                file("parents.yml", PARENT));
        assertThat(forms.names()).containsExactly("grandchild", "child", "parent");
        assertThat(names(forms.get("grandchild"))).isEqualTo("[b, a][]");
        assertThat(forms.get("grandchild").generate().field("b").type()).isEqualTo("tel");
    }

    @Test
    void accessAndClosedAreInherited() {
        var forms = load("""
                a: {fields: [f], closed: true, access: [demo]}
                b: {extends: a}
                c: {extends: b, closed: false}
                d: {extends: c, access: any}
                """);
        assertThatThrownBy(forms.get("b")::generate).hasMessage("The form 'b' is closed");
        assertThatThrownBy(forms.get("c")::generate).hasMessage("The form 'c' is not open to this user");
        assertThat(forms.get("d").generate().fields()).hasSize(1);
    }

    @Test
    void fiveThousandLevelsNeedNoStack() {
        var yaml = IntStream.range(0, 5_000)
                .mapToObj(i -> "f" + i + ": {extends: f" + (i + 1) + "}\n")
                .collect(Collectors.joining());
        assertThat(names(load(yaml + "f5000: {fields: [a]}").get("f0"))).isEqualTo("[a][]");
        assertThat(report(yaml + "f5000: {extends: f0}")).hasLineCount(1).contains("cycle: f0 -> f1 -> ");
    }
}
