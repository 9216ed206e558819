package io.github.formdiva.form;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.Widget;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.TestApplication;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms that are built or loaded in Java, and need something of the application. */
class LoneFormsTest {

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of(
            "stars", new Stars(), "sizes", (ChoiceSource) context -> List.of("s:m", Choice.of("l", "Large"))));

    record Named(@Size(max = 9) String f) {}

    static class Stars implements Widget {
        @Override
        public String type() {
            return "stars";
        }

        @Override
        public Set<String> keys() {
            return Set.of("out_of");
        }

        @Override
        public String inputType() {
            return "number";
        }

        @Override
        public void compile(Field field, Plan plan) {
            var input = plan.control("number").attr("max", Integer.toString(field.count("out_of", 5)));
            plan.markup(input.openStartTag() + " value=\"").value().markup("\"" + input.closeStartTag());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fields: [{name: f, type: stars, outOf: 3}] | Unknown type 'stars'                  | input[max=3][value=2]
            fields: [{name: f, choices: sizes}]        | There is no ChoiceSource bean 'sizes' | option[value=s:m] + :contains(Large)
            {fields: [f], model: io.github.formdiva.form.LoneFormsTest.Named} | The model uses Bean Validation | input[maxlength=9]
            """)
    void saySoAloneAndWorkThroughTheHelper(String yaml, String problem, String selector) {
        var form = form(yaml);
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(form::generate)
                .withMessageContainingAll(
                        "test.yml:1, form 'test', field 'f'",
                        problem,
                        "when it is a bean itself or goes through FormHelper");
        var derived = form.derive("child").build().withPrefix("p");
        assertThat(List.of(form, derived))
                .allSatisfy(one -> assertThat(select(
                                APPLICATION.call(forms -> forms.generate(one, Map.of("f", "2"))), selector))
                        .hasSize(1));
    }

    @Test
    void theApplicationsWidgetChecksItsOwnKeys() {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(
                        () -> APPLICATION.call(forms -> forms.generate(field("type: stars, out_of: many, outoff: 1"))))
                .withMessageContainingAll(
                        "'out_of' cannot be 'many'.", "Unknown key 'outoff'.", "Did you mean 'out_of'?");
    }

    @Test
    void anAttributeThatXmlCannotHoldIsAMistakeInXhtml() {
        var form = field("attributes: {'@click': go}");
        try (var xhtml = new TestApplication(Map.of(), "diva.content-type=application/xhtml+xml")) {
            assertThatExceptionOfType(DefinitionException.class)
                    .isThrownBy(() -> xhtml.call(forms -> forms.generate(form)))
                    .withMessageContainingAll("test.yml:1, form 'test', field 'f'", "'@click'");
        }
    }

    @Test
    void eachApplicationGivesItsOwnSettings() {
        var form = field("type: text");
        try (var other = new TestApplication(Map.of(), "diva.id-base=other_", "diva.input-class=wide")) {
            assertTree(
                    other.call(forms -> forms.generate(form)).field("f").input(),
                    "<input type=text name=f id=other_f class=wide value=''>");
        }
        assertThat(APPLICATION.call(forms -> forms.generate(form)).html())
                .isEqualTo(form.generate().html())
                .contains("formdiva_f");
    }
}
