package io.github.formdiva.render;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.Widget;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.TestApplication;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdornmentsTest {

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of("dial", new Dial()));

    static class Dial implements Widget {
        @Override
        public String type() {
            return "dial";
        }

        @Override
        public Set<String> keys() {
            return Set.of("prefix", "suffix", "counter", "span");
        }

        @Override
        public void compile(Field field, Plan plan) {
            plan.markup(plan.control("text").toString());
            plan.text(field.text("prefix") + field.get("suffix") + field.text("counter") + field.text("span"));
        }
    }

    @Test
    void theyStandAroundTheControlAndDescribeIt() {
        var form = form("fields: [{name: f, prefix: <€>, suffix: a month, maxlength: 9, counter: true}]")
                .generate();

        assertTree(form.field("f").input(), """
                <div class=diva-affixed>
                  <span id=formdiva_f-prefix class=diva-prefix><bdi>&lt;€></bdi></span>
                  <input type=text name=f id=formdiva_f value="" maxlength=9
                         aria-describedby="formdiva_f-prefix formdiva_f-suffix formdiva_f-counter">
                  <span id=formdiva_f-suffix class=diva-suffix><bdi>a month</bdi></span>
                </div>
                <div class="diva-comment diva-counter" id=formdiva_f-counter data-diva-counter=9
                     data-diva-left="Characters left: {n}" data-diva-over="Characters too many: {n}">Up to 9 characters</div>""");
        assertThat(form.assets()).contains("diva.css", "diva.js");
    }

    @Test
    void bootstrapHasAnInputGroup() {
        var form = form("{theme: bootstrap5, fields: [{name: f, prefix: €}]}").generate();

        assertThat(select(form, ".input-group > .input-group-text + .form-control"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prefix: $                        | 5    | $5
            prefix: CHF                      | 5    | CHF 5
            suffix: kg                       | 5    | 5 kg
            prefix: "https://", suffix: .org | acme | https://acme.org
            suffix: kg                       | ''   | ''
            maxlength: 9, counter: true      | five | five
            """)
    void theReadOnlyPageJoinsThemWithAValue(String keys, String value, String shown) {
        var form = form("fields: [{name: f, " + keys + "}]");

        var page = APPLICATION.call(forms -> forms.display(form, Map.of("f", value)));

        assertThat(select(page, "dd").text()).isEqualTo(shown);
    }

    @Test
    void aHiddenOrReadOnlyFieldHasNothingToCount() {
        var form = form("""
                fields: [{name: f, maxlength: 9, counter: true, readonly: true}]
                hidden: [{name: g, prefix: €, maxlength: 9, counter: true}]""");

        assertThat(form.generate().html()).doesNotContain("counter", "€");
    }

    @Test
    void aSpanIsAtMostItsLayoutsColumns() {
        var form = form("fields: [{type: fieldset, columns: 3, fields: [{name: a, span: 2}, b, {name: c, span: 5}]}]");

        assertThat(select(form.generate(), ".diva-grid > *").eachAttr("class"))
                .containsExactly("diva-field diva-span-2", "diva-field", "diva-field diva-span-3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            counter: true                             | 'counter' has no limit to count to.
            type: number, maxlength: 3, counter: true | A field of type 'number' cannot have a counter.
            type: checkbox, prefix: a                 | A field of type 'checkbox' cannot have a prefix.
            type: radio, values: [a], suffix: a       | A field of type 'radio' cannot have a suffix.
            type: note, text: a, suffix: a            | A field of type 'note' cannot have a suffix.
            span: 7                                   | 'span' cannot be 7.
            span: 0                                   | 'span' cannot be
            span: wide                                | 'span' cannot be
            """)
    void whatCannotWorkIsAMistake(String keys, String problem) {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> form("fields: [{name: f, " + keys + "}]").generate())
                .withMessageContaining(problem);
    }

    @Test
    void aWidgetKeepsItsOwnKeysOfTheseNames() {
        var form = form("fields: [{name: f, type: dial, prefix: +44, suffix: [a], counter: up, span: wide}]");

        var page = APPLICATION.call(forms -> forms.generate(form));

        assertThat(page.html()).contains("+44[a]upwide").doesNotContain("diva-prefix", "diva-counter", "diva-span");
        assertThat(page.assets()).isEmpty();
    }
}
