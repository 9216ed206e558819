package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.load;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.formdiva.DataValue;
import io.github.formdiva.RenderedField;
import io.github.formdiva.error.FormAccessException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {

    private static String html(String yaml) {
        return form(yaml).generate().html();
    }

    @Test
    void everyShortcutIsItsKey() {
        var written = html(
                "fields: [{name: a, type: tel, id: own, label: L, placeholder: P, default: D, class: c, label_class: lc, extra: autofocus}, {name: b, type: radio, values: [v], extra: required}]");
        assertThat(
                        html(
                                "form: [{n: a, t: tel, i: own, l: L, p: P, d: D, c: c, lc: lc, e: autofocus}, {N: b, T: radio, V: [v], x: required}]"))
                .isEqualTo(written);
        assertTree(parse(written).child(0).html(), """
                <label id=own_label class=lc for=own>L</label>
                <input type=tel name=a id=own class=c placeholder=P value=D autofocus>""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"label_class", "label-class", "labelClass", "LABEL_CLASS", "LabelClass"})
    void keysMatchInAnySpelling(String key) {
        assertThat(select(html("{" + key + ": of-form, FIELDS: [a, {Name: b, " + key + ": own}]}"), "label")
                        .eachAttr("class"))
                .containsExactly("of-form", "own");
    }

    @Test
    void keywordsMatchInAnyCase() {
        assertThat(
                        html(
                                "{theme: BootStrap5, method: GET, access: ANY, fields: [{name: a, type: TextArea, required: TRUE, access: [Any]}]}"))
                .isEqualTo(html("{theme: bootstrap5, fields: [{name: a, type: textarea, required: true}]}"));
    }

    @Test
    void aBareNameIsATextFieldLabelledByUcfirst() {
        var fields = form("fields: [first_name, éTat]").generate().fields();
        assertThat(fields)
                .extracting(
                        RenderedField::name,
                        RenderedField::id,
                        RenderedField::type,
                        field -> parse(field.label()).text())
                .containsExactly(
                        tuple("first_name", "formdiva_first_name", "text", "First_name"),
                        tuple("éTat", "formdiva_éTat", "text", "ÉTat"));
    }

    @Test
    void classesAreOptionalAndReadable() {
        var form = form("{label_class: a b, input_class: c, id_base: x-, fields: [f]}");
        assertThat(List.of(
                        form.name(),
                        form.labelClass(),
                        form.inputClass(),
                        form.generate().field("f").id()))
                .containsExactly("test", "a b", "c", "x-f");
        assertThat(field("type: text").labelClass()).isEmpty();
        assertThat(field("type: text").inputClass()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"type: text", "type: select", "type: checkbox", "type: radio, values: [a]"})
    void aNullLabelLeavesTheLabelOutButNotTheName(String keys) {
        var field = field("label: null, " + keys).generate().field("f");
        assertThat(field.label()).isEmpty();
        assertThat(List.of(field.input(), field.html())).allSatisfy(markup -> {
            assertThat(select(markup, "#formdiva_f").attr("aria-label")).isEqualTo("F");
            assertThat(select(markup, "#formdiva_f_label, [aria-labelledby]")).isEmpty();
        });
    }

    @Test
    void onlyTheHtmlKeysAreMarkup() {
        var text = field("label: <b>L</b>, comment: <i>C</i>").generate().field("f");
        var markup = field("label_html: <b>L</b>, comment_html: <i>C&amp;D</i>")
                .generate()
                .field("f");
        assertThat(select(text, "b, i")).isEmpty();
        assertThat(text.comment()).isEqualTo("<i>C</i>");
        assertThat(select(markup, "label > b, #formdiva_f-comment > i")).hasSize(2);
        assertThat(markup.comment()).isEqualTo("C&D");
    }

    @Test
    void aFieldWithoutACommentHasNone() {
        var field = field("type: text").generate().field("f");
        assertThat(field.comment()).isNull();
        assertThat(field.commentHtml() + field.errorsHtml()).isEmpty();
        assertThat(field.errors()).isEmpty();
    }

    @Test
    void aFieldTakesTheWidgetManualsParts() {
        var field = field("stepno: 3, prompt: Age, sep: ':', tip: In years, container_class: half")
                .generate()
                .field("f");
        assertThat(select(field, ".diva-field.half > *").eachText()).containsExactly("3", "Age", ":", "? In years");
    }

    @Test
    void withoutARequestOnlyAnyAdmits() {
        var form = form("""
                fields: [{name: a, access: [any]}, {name: b, access: ["@ADMIN"], comment: Secret}, {name: c, access: []}]
                hidden: [{name: d, access: [demo]}]
                """);
        var data = Map.of("a", "1", "b", "2", "c", "3", "d", "4");
        assertThat(select(form.generate(data), "input").eachAttr("name")).containsExactly("a");
        assertThat(form.generate(data).fields()).hasSize(1);
        assertThat(form.generate(data).field("b").html() + form.hidden(data)).isEmpty();
        assertThat(form.generate(data).field("b").comment()).isNull();
        assertThat(form.dataValues(data)).extracting(DataValue::name).containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({"closed: true,form.closed", "access: [],form.denied", "access: [demo],form.denied"})
    void aClosedOrDeniedFormIsRefusedByEveryMethod(String key, String code) {
        var form = form("{fields: [a], " + key + "}");
        assertThat(List.<Runnable>of(form::generate, form::prefill, form::hidden, () -> form.dataValues(null)))
                .extracting(call -> catchThrowableOfType(FormAccessException.class, call::run)
                        .code())
                .containsOnly(code);
    }

    @Test
    void aFormMayHaveTheNameOfAKey() {
        assertThat(load("{form: {fields: [a]}, model: {extends: form}, hidden: {hidden: [b]}}")
                        .names())
                .containsExactly("form", "model", "hidden");
    }
}
