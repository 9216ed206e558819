package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.Choice;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.error.UsageException;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** Every way to write options, each shown as {@code group/value=label}, with ! when it is disabled. */
class OptionsTest {

    enum Plan {
        FREE,
        PRO {
            @Override
            public String toString() {
                return "Pro: all of it";
            }
        }
    }

    private static String options(RenderedForm form) {
        return select(form, "option[id]").stream()
                .map(option ->
                        (option.parent().nameIs("optgroup") ? option.parent().attr("label") + "/" : "") + option.val()
                                + "=" + option.text() + (option.hasAttr("disabled") ? "!" : ""))
                .collect(Collectors.joining("; "));
    }

    private static String forOneCall(Object values) {
        return options(field("type: select, values: [own]").generate(null, Map.of("f", values)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [pear, 'b:Bee']                                   | pear=pear; b=Bee
            ['a:Ratio 1:2']                                   | a=Ratio 1:2
            ['a:', '0:0']                                     | a=a; 0=0
            ['https://example.com/a', 'b:Bee']                | https://example.com/a=https://example.com/a; b=Bee
            ['09:00', '9:30', '17:45:30']                     | 09:00=09:00; 9:30=9:30; 17:45:30=17:45:30
            ['1:10', '2:Twenty']                              | 1=10; 2=Twenty
            [{value: 'a:b'}, {value: c, label: Sea}]          | a:b=a:b; c=Sea
            [{value: a, disabled: true}]                      | a=a!
            [{value: a, group: G}]                            | G/a=a
            [{group: G, values: [a, 'b:Bee']}, c]             | G/a=a; G/b=Bee; c=c
            [{group: G, disabled: true, values: [a]}, c]      | G/a=a!; c=c
            {'a:b': Colon, c: Sea}                            | a:b=Colon; c=Sea
            {G: [a], H: {b: Bee}}                             | G/a=a; H/b=Bee
            ['<b>:&amp;"']                                    | <b>=&amp;"
            """)
    void meanTheSameInADefinitionAndInACall(String values, String expected) {
        assertThat(options(field("type: select, values: " + values).generate())).isEqualTo(expected);
        assertThat(forOneCall(new Yaml().load(values))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [NO, on, 01234, 1.10]          | NO=NO; on=on; 01234=01234; 1.10=1.10
            {NO: Norway, 010: Yes}         | NO=Norway; 010=Yes
            [{NO: Norway}, {SE: Sweden}]   | NO=Norway; SE=Sweden
            [1:30, 2:45]                   | 1:30=1:30; 2:45=2:45
            [{Value: a, LABEL: Ay}]        | a=Ay
            'a, b:Bee'                     | a=a; b=Bee
            """)
    void areTheTextThatWasTyped(String values, String expected) {
        assertThat(options(field("type: select, values: " + values).generate())).isEqualTo(expected);
    }

    @Test
    void aCallAndTheBuilderTakeObjectsWhichAreNeverCut() {
        var values = List.of(
                Choice.of("a:b"),
                Choice.of(1, "One").inGroup("G").asDisabled(),
                Plan.FREE,
                Plan.PRO,
                1e10,
                LocalTime.of(9, 30),
                "c:Sea");
        var expected = "a:b=a:b; G/1=One!; FREE=FREE; PRO=Pro: all of it; 10000000000=10000000000; 09:30=09:30; c=Sea";
        assertThat(forOneCall(values)).isEqualTo(expected);
        assertThat(options(FormDiva.builder("test")
                        .field("f", field -> field.type("select").values(values))
                        .build()
                        .generate()))
                .isEqualTo(expected);
    }

    @Test
    void aCallTakesAnyKindOfList() {
        Iterable<String> once = Stream.of("a", "b")::iterator;
        assertThat(List.of(new String[] {"a", "b"}, new TreeSet<>(Set.of("a", "b")), Stream.of("a", "b"), once))
                .extracting(OptionsTest::forOneCall)
                .containsOnly("a=a; b=b");
        assertThat(forOneCall(List.of())).isEmpty();
    }

    @Test
    void aCallChangesNoOtherCall() {
        var form = field("type: select, values: [own]");
        form.generate(null, Map.of("f", List.of("other"))).html();
        assertThat(options(form.generate())).isEqualTo("own=own");
        assertThat(options(form.generate(null, Collections.singletonMap("f", null))))
                .isEqualTo("own=own");
    }

    @Test
    void aCallMayNameAFieldThatWasLeftOutButNoUnknownOne() {
        var form = form("fields: [{name: size, type: select}, b]")
                .derive("short")
                .newOrder("b")
                .build();
        assertThat(form.generate(null, Map.of("size", List.of("s"))).fields()).hasSize(1);
        assertThatExceptionOfType(UsageException.class)
                .isThrownBy(() -> field("type: select").generate(null, Map.of("g", List.of())))
                .withMessage("The form 'test' has no field 'g'. Did you mean 'f'?");
    }

    static Stream<Arguments> storedValues() {
        return Stream.of(
                Arguments.of("[0, 1]", 0, "0"),
                Arguments.of("[true, false]", false, "false"),
                Arguments.of("['1:Yes', '0:No']", false, "0"),
                Arguments.of("[yes, no]", true, "yes"),
                Arguments.of("[1, 1.5]", new BigDecimal("1.50"), "1.5"),
                Arguments.of("[1, 1.5]", 1.0, "1"),
                Arguments.of("[07, 08]", 7, "07"),
                Arguments.of("[07, 7]", 7, "7"),
                Arguments.of("['09:00:00', '10:00:00']", LocalTime.of(9, 0), "09:00:00"),
                Arguments.of("[FREE, PRO]", Plan.PRO, "PRO"));
    }

    @ParameterizedTest
    @MethodSource("storedValues")
    void aValueChoosesTheOptionThatMeansIt(String values, Object stored, String chosen) {
        var form = field("type: select, values: " + values).generate(Map.of("f", stored));
        assertThat(select(form, "[selected]").eachAttr("value")).containsExactly(chosen);
        assertThat(select(form, "option[id]")).hasSize(2);
    }

    @Test
    void textMatchesOnlyItself() {
        assertThat(options(field("type: select, values: [7, a]").generate(Map.of("f", "07"))))
                .isEqualTo("7=7; a=a; 07=07");
    }
}
