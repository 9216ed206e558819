package io.github.formdiva.rules;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.report;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.Widget;
import io.github.formdiva.support.TestApplication;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleMistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        show_when: {text: {gt: a}}               | 'gt' needs a number, date or time | Use eq or not
        show_when: {many: {gt: 1}}               | holds several values              | Use eq or not
        show_when: {count: {gte: 1}}             | Unknown operator 'gte'            | eq, not, gt, ge, lt or le
        show_when: {count: {field: day}}         | Unknown operator 'field'          | {eq: {field: name}}
        show_when: {count: {gt: [1, 2]}}         | 'gt' cannot be a list             | one value or {field: name}
        show_when: {count: {gt: null}}           | 'gt' cannot be                    | one value
        show_when: {count: {}}                   | cannot be a map                   | {ge: 1, lt: 5}
        show_when: {count: {gt: today}}          | can never be 'today'              | 1234.5
        show_when: {day: {gt: today-18x}}        | can never be 'today-18x'          | d, w, m or y
        show_when: {day: {gt: {field: count}}}   | cannot be compared with 'count'   | the same type
        show_when: {day: {gt: {field: text}}}    | 'text' has the type 'text'        | such as number or date
        show_when: {count: {gt: {field: f}}}, type: number | cycle                   | Remove one
        show_when: [a, b]                        | cannot be a list                  | a list of such maps
        required_when: {cuont: 1}                | no field 'cuont'                  | Did you mean 'count'
        required_when: {secret: x}               | Nothing can depend on 'secret'    | a visible value
        required_when: {f: x}                    | names the field itself            | another field
        required_when: {}                        | has no condition                  | required: true
        required_when: true                      | cannot be 'true'                  | {name: value}
        required_when: {text: x}, type: note, text: x | cannot have 'required_when'  | typed or chosen
        type: date, must: {gt: day}              | can never be 'day'                | write {field: day}
        comment: Short, plain words              | Unknown key 'plain words'         | put that text in quotes
        type: dropdown, vlaues: [a]              | Unknown type 'dropdown'           | Did you mean 'select'
        must: {gt: 1}                            | 'f' has the type 'text'           | such as number or date
        must: {eq: {field: f}}                   | names the field itself            | another field
        must: {eq: x}, type: file                | cannot have 'must'                | typed or chosen
        fields: [{name: g, must: {eq: {field: txet}}}] | or outside its rows         | Did you mean 'text'
        type: time, min: today                   | 'min' cannot be 'today'           | Or write now
        type: number, min: today                 | 'min' cannot be 'today'           | 1234.5
        type: date, min: today+1y, max: today    | 'min' cannot be                   | not above 'max'
        fields: [{name: g, type: time, default: now}] | moves on while the page is open | outside
        unique: true                             | no entity's property              | 'model'
        unique: {by: text}                       | 'unique' cannot be a map          | {with: [shop]}
        unique: true, type: password             | one visible value                 | Remove it
        type: money                              | needs a currency                  | currency: EUR
        type: money, currency: EURO              | cannot be 'EURO'                  | ISO 4217
        """)
    void aRuleThatCannotWorkIsReportedWithItsFix(String keys, String problem, String fix) {
        assertThat(report("""
                fields:
                  - text
                  - {name: count, type: number}
                  - {name: day, type: date}
                  - {name: secret, type: password}
                  - {name: many, type: checkbox, values: [1, 2]}
                  - {name: f, %s}
                """.formatted(keys))).contains(problem, fix);
    }

    public record Deed(long id, byte[] scan) {}

    @Test
    void aFilesLinkNamesOnlyPropertiesOfTheModel() {
        String form = "{model: %s, fields: [{name: scan, href: '/deeds/{idd}'}]}".formatted(Deed.class.getName());

        assertThat(report(form)).contains("has no property 'idd'", "Did you mean 'id'");
    }

    @Test
    void aFieldInRowsCannotBeShownByALaterStep() {
        assertThat(
                        report(
                                "steps: [{name: a, fields: [{name: n, type: number}, {name: r, fields: [{name: x, show_when: {n: {gt: {field: y}}}}]}]}, {name: b, fields: [{name: y, type: number}]}]"))
                .contains("'y', which a later step asks for");
    }

    @Test
    void anApplicationsWidgetKeepsItsNameAndItsKeys() {
        Widget own = new Widget() {
            @Override
            public String type() {
                return "money";
            }

            @Override
            public Set<String> keys() {
                return Set.of("must", "unique", "required_when", "symbol");
            }

            @Override
            public void compile(Field field, Plan plan) {
                plan.text(field.text("must") + field.text("unique") + field.text("required_when"));
            }
        };
        var form = form("fields: [{name: f, type: money, symbol: a, must: x, unique: y, required_when: z}]");
        try (var application = new TestApplication(Map.of("own", own))) {
            String html = application.call(forms -> forms.generate(form).html());
            assertThat(html).contains("xyz").doesNotContain("diva-affixed");
        }
    }
}
