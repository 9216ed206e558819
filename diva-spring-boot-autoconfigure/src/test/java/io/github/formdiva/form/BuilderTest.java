package io.github.formdiva.form;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormBuilder;
import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.Mistake;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class BuilderTest {

    record Person(String firstName, int age) {}

    @Test
    void buildsWhatAFileDeclares() {
        var built = FormDiva.builder("test")
                .labelClass("l")
                .inputClass("i")
                .set("idBase", "x_")
                .field("a")
                .field(
                        "b",
                        field -> field.type("number")
                                .label("B")
                                .placeholder("P")
                                .comment("C")
                                .defaultValue(new BigDecimal("1E+3"))
                                .required())
                .field(
                        "c",
                        field -> field.type("checkbox")
                                .label(null)
                                .values("x", "y:Why")
                                .defaultValue(List.of("y"))
                                .set("attributes", Map.of("data-a", 1)))
                .hidden("h", field -> field.defaultValue(LocalDate.of(2001, 1, 2)))
                .build();
        assertThat(built.generate().html()).isEqualTo(form("""
                label_class: l
                input_class: i
                id_base: x_
                fields:
                  - a
                  - {name: b, type: number, label: B, placeholder: P, comment: C, default: 1000, required: true}
                  - {name: c, type: checkbox, label: null, values: [x, "y:Why"], default: [y], attributes: {data-a: 1}}
                hidden: [{name: h, default: 2001-01-02}]
                """).generate().html());
    }

    @Test
    void takesAModel() {
        var form = FormDiva.builder("person")
                .model(Person.class)
                .field("firstName")
                .field("age")
                .build();
        assertThat(form.dataValues(null))
                .extracting(DataValue::label, DataValue::type)
                .containsExactly(tuple("First name", "text"), tuple("Age", "number"));
    }

    @Test
    void aLaterSettingWinsInAnySpelling() {
        var form = FormDiva.builder("test")
                .field("f", field -> field.label("Old").set("L", "New"))
                .build();
        assertThat(form.dataValues(null).get(0).label()).isEqualTo("New");
    }

    @Test
    void derivesFromAnyForm() {
        var child = form("{fields: [a, b], hidden: [c]}")
                .derive("child")
                .newOrder("c", "a")
                .newHidden("b")
                .override("a", field -> field.label("Ay"))
                .override("a", FormBuilder.Field::required)
                .build();
        assertThat(child.name()).isEqualTo("child");
        assertThat(select(child.generate(), "input").eachAttr("name")).containsExactly("c", "a", "b");
        assertThat(select(child.generate().field("a"), "label:contains(Ay) ~ input[required]"))
                .hasSize(1);
    }

    @Test
    void aBuiltFormNoLongerChanges() {
        var options = new ArrayList<>(List.of("a"));
        var builder = FormDiva.builder("test")
                .field("f", field -> field.type("select").values(options));
        var form = builder.build();
        var before = form.generate().html();
        options.add("b");
        builder.field("g").labelClass("late");
        assertThat(form.derive("copy").build().generate().html()).isEqualTo(before);
        assertThat(builder.build().generate().fields()).hasSize(2);
    }

    @Test
    void mistakesNameTheCallingLines() {
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        var builder = FormDiva.builder("test").field("a");
        builder.field("b", field -> field.set("lable", "B"));
        builder.field("a");
        assertThat(catchThrowableOfType(DefinitionException.class, builder::build)
                        .mistakes())
                .extracting(Mistake::file, Mistake::line, Mistake::field)
                .containsExactly(tuple("BuilderTest.java", line + 2, "b"), tuple("BuilderTest.java", line + 3, "a"));
    }

    @Test
    void strangeArgumentsAreMistakesToo() {
        var endless = new ArrayList<Object>();
        endless.add(endless);
        assertThat(List.<Consumer<FormBuilder>>of(
                        builder -> builder.field(null),
                        builder -> builder.set("extends", "other"),
                        builder -> builder.override("a", FormBuilder.Field::required),
                        builder -> builder.field("b", field -> field.values(endless)),
                        builder -> builder.field(
                                "b", field -> field.set("attributes", Collections.singletonMap(null, 1)))))
                .allSatisfy(step -> assertThatExceptionOfType(DefinitionException.class)
                        .isThrownBy(() -> {
                            var builder = FormDiva.builder("test").field("a");
                            step.accept(builder);
                            builder.build();
                        }));
    }
}
