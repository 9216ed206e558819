package io.github.formdiva.form;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.error.DataException;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DataTest {

    private static final FormDiva FORM = form("""
            fields:
              - {name: name, placeholder: Your name, default: Demo, comment: In full}
              - {name: born, type: date}
              - {name: tags, type: checkbox, values: [a, b], default: a}
              - {name: home.city, placeholder: Town, default: Rome}
            hidden: [{name: id, default: 0}]
            """);
    private static final LocalDate BORN = LocalDate.of(2001, 1, 2);

    record Home(String city) {}

    record Person(String name, LocalDate born, List<String> tags, Home home, Long id) {}

    public static class Bean {
        String name = "A & B";
        final List<String> tags = new ArrayList<>(List.of("b"));

        public String getName() {
            return name;
        }

        public LocalDate getBorn() {
            return BORN;
        }

        public List<String> getTags() {
            return tags;
        }

        public Home getHome() {
            return new Home("Oslo");
        }

        public long getId() {
            return 7;
        }

        public String getUndeclared() {
            throw new AssertionError("read a property that the form does not declare");
        }
    }

    private static List<String> outputs(Object data) {
        return List.of(
                FORM.generate(data).html(),
                FORM.prefill(data).html(),
                FORM.hidden(data),
                FORM.dataValues(data).toString(),
                FORM.nonEmptyDataValues(data).toString());
    }

    private static List<String> values(RenderedForm form) {
        return select(form, "[type=text], [checked], [name=id]").eachAttr("value");
    }

    @Test
    void mapBeanAndRecordGiveTheSameOutput() {
        var person = new Person("A & B", BORN, List.of("b"), new Home("Oslo"), 7L);
        assertThat(values(FORM.generate(person))).containsExactly("A & B", "b", "Oslo", "7");
        assertThat(List.of(
                        new Bean(),
                        Optional.of(person),
                        Map.of(
                                "name",
                                "A & B",
                                "born",
                                BORN,
                                "tags",
                                Set.of("b"),
                                "home",
                                Map.of("city", "Oslo"),
                                "id",
                                7),
                        Map.of("name", "A & B", "born", "2001-01-02", "tags", "b", "home.city", "Oslo", "id", "7")))
                .extracting(DataTest::outputs)
                .containsOnly(outputs(person));
    }

    @Test
    void withoutDataThereArePlaceholdersAndDefaults() {
        assertThat(values(FORM.generate())).containsExactly("Demo", "a", "Rome", "0");
        assertThat(select(FORM.generate(), "input").eachAttr("placeholder")).containsExactly("Your name", "Town");
        assertThat(outputs(Map.of())).isEqualTo(outputs(null));
        assertThat(FORM.prefill().html()).isEqualTo(FORM.generate().html());
    }

    @Test
    void generateDropsThemAndPrefillKeepsThemWhereThereIsNoValue() {
        var data = new Person("Own", null, null, null, null);
        assertThat(values(FORM.generate(data))).containsExactly("Own", "", "");
        assertThat(select(FORM.generate(data), "[placeholder]")).isEmpty();
        assertThat(values(FORM.prefill(data))).containsExactly("Own", "a", "Rome", "0");
        assertThat(select(FORM.prefill(data), "input").eachAttr("placeholder")).containsExactly("Town");
        assertThat(values(FORM.generate())).startsWith("Demo");
    }

    @Test
    void placeholdersCanBeKept() {
        var form = FORM.derive("kept").set("keep_placeholders", true).build();
        assertThat(select(form.generate(new Bean()), "input").eachAttr("placeholder"))
                .containsExactly("Your name", "Town");
    }

    @Test
    void valuesAndOptionsAreReadByGenerate() {
        var bean = new Bean();
        var options = new ArrayList<>(List.of("b", "c"));
        var expected = FORM.generate(bean, Map.of("tags", options)).html();
        var form = FORM.generate(bean, Map.of("tags", options));
        var rows = FORM.dataValues(bean);
        bean.name = "Changed";
        bean.tags.clear();
        options.clear();
        assertThat(form.html()).isEqualTo(expected);
        assertThat(rows.get(0).value()).isEqualTo("A & B");
    }

    @Test
    void theWholeIsItsParts() throws IOException {
        var form = FORM.generate(new Bean());
        var streamed = new StringWriter();
        form.writeTo(streamed);
        var joined = new StringBuilder(form.errorSummary());
        form.forEach(field -> joined.append(field.html()));
        assertThat(List.of(streamed.toString(), joined + form.hidden(), form.toString()))
                .containsOnly(form.html());
    }

    @Test
    void aMissingPropertyNamesFormFieldAndClass() {
        assertThatExceptionOfType(DataException.class)
                .isThrownBy(() -> FORM.generate(new Home("Oslo")))
                .withMessageStartingWith(
                        "Form 'test', field 'name': the class '" + Home.class.getName() + "' has no property 'name'.");
    }

    @Test
    void anUnmappedFieldIsNeverRead() {
        assertThat(values(field("mapped: false").generate(new Home("Oslo")))).containsExactly("");
        assertThat(values(field("mapped: false").generate(Map.of("f", "stored"))))
                .containsExactly("");
    }

    @Test
    void dataValuesAreTheVisibleFieldsWithoutDefaults() {
        assertThat(FORM.dataValues(null))
                .extracting(DataValue::value)
                .hasSize(4)
                .containsOnlyNulls();
        assertThat(FORM.nonEmptyDataValues(null)).isEmpty();
        assertThat(FORM.nonEmptyDataValues(Map.of("name", 0, "home.city", "", "tags", List.of("a", "b"), "id", 1)))
                .extracting(DataValue::name, DataValue::type, DataValue::label, DataValue::value, DataValue::comment)
                .containsExactly(
                        tuple("name", "text", "Name", "0", "In full"), tuple("tags", "checkbox", "Tags", "a, b", null));
    }

    @Test
    void theDefinitionHasLongNames() {
        assertThat(field("t: select, v: [a], d: a, p: Pick")
                        .dataValues(null)
                        .get(0)
                        .definition())
                .isEqualTo(Map.of(
                        "name",
                        "f",
                        "type",
                        "select",
                        "id",
                        "formdiva_f",
                        "label",
                        "F",
                        "values",
                        List.of("a"),
                        "default",
                        "a",
                        "placeholder",
                        "Pick"));
    }
}
