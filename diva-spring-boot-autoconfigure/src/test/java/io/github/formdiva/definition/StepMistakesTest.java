package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.load;
import static io.github.formdiva.support.Definitions.report;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepMistakesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        steps: []                                                                  | There are no steps
        {steps: , hidden: [a]}                                                     | There are no steps
        steps: [a, b]                                                              | needs a name and fields
        steps: [{name: a}]                                                         | needs a name and fields
        steps: [{fields: [a]}]                                                     | needs a name and fields
        steps: [{name: a, type: tabs, fields: [b]}]                                | A step has no type
        steps: [{name: a, lable: A, fields: [b]}]                                  | Did you mean 'label'
        steps: [{name: a, fields: [b]}, {name: a, fields: [c]}]                    | Two steps are called 'a'
        steps: [{name: a, fields: [x]}, {name: b, fields: [x, y]}]                 | 'x' is used twice
        steps: [{name: review, fields: [b]}]                                       | review: false
        {fields: [x], steps: [{name: a, fields: [b]}]}                             | both steps and fields
        {method: get, steps: [{name: a, fields: [b]}]}                             | must be posted
        {method: get, once: true, fields: [b]}                                     | must be posted
        {resume: true, fields: [b]}                                                | 'resume' needs 'steps'
        steps: [{name: a, fields: [{name: p, type: password}]}]                    | only on the last page
        {review: false, steps: [{name: a, fields: [{name: r, fields: [{name: p, t: password}]}]}, {name: b, fields: [c]}]} | only on the last page
        steps: [{name: a, show_when: {y: 1}, fields: [x]}, {name: b, fields: [y]}] | a later step asks for
        steps: [{name: a, fields: [{name: x, show_when: {y: 1}}]}, {name: b, fields: [y]}] | a later step asks for
        steps: [{name: a, show_when: {x: 1}, fields: [x]}]                         | cycle
        {a: {fields: [x]}, b: {extends: a, steps: [{name: s, fields: [y]}]}}       | cannot have 'steps'
        fields: [{name: a, removable: true}]                                       | has no 'removable'
        fields: [b, {name: a, type: file, file_name: b}]                           | no other field has
        fields: [{name: a, type: file, href: 'javascript:go()'}]                   | is not allowed
        """)
    void joinTheReport(String yaml, String problem) {
        assertThat(report(yaml)).contains(problem);
    }

    @Test
    void oldFormsMayHaveTheNewNames() {
        var forms = load("{steps: {fields: [once, steps]}, review: {fields: [a]}, once: {extends: review}}");

        assertThat(forms.names()).containsExactlyInAnyOrder("steps", "review", "once");
        assertThat(forms.get("steps").generate().step()).isNull();
    }

    @Test
    void stepsNeedARequestButTheirValuesDoNot() {
        var form = form("steps: [{name: a, fields: [a]}, {name: b, fields: [c]}]");

        assertThatThrownBy(form::generate).hasMessageContaining("FormHelper");
        assertThat(form.dataValues(Map.of("a", "1", "c", "2"))).hasToString("[a=1, c=2]");
    }
}
