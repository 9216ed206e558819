package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.load;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.Widget;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.FormAccessException;
import io.github.formdiva.widget.BuiltIns;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keys and values thrown together at random: each form is either refused with a report, or renders. */
class WrongDefinitionsTest {

    private static final List<String> VALUES = List.of(
            "null",
            "''",
            "' '",
            "a",
            "b",
            "base",
            "true",
            "false",
            "0",
            "1",
            "2",
            "-1",
            "1.5",
            "1e999",
            "99999999999",
            "any",
            "all",
            "'a b'",
            "'a.b'",
            "'a['",
            "'.'",
            "'[_1]'",
            "'{0}'",
            "'\"'",
            "'a=\"'",
            "'&#99999999999;'",
            "'a=&#x110000;'",
            "\"\\0\"",
            "2030-01-02",
            "'09:30'",
            "java.lang.Thread",
            "java.util.Map",
            "'[I'",
            "[]",
            "[a]",
            "[a, a]",
            "[a, b]",
            "[null]",
            "[[a]]",
            "[{}]",
            "[{name: a}]",
            "[{type: text}]",
            "[{value: [a]}]",
            "[{group: g, values: x}]",
            "{}",
            "{a: b}",
            "{a: null}",
            "{a: [b]}",
            "{a: {b: c}}",
            "{'': ''}",
            "{b: {type: rows}}");

    private final Random random = new Random(20_011_002);
    private final List<Widget> widgets = BuiltIns.all();

    record Model(String a, List<Integer> b, boolean c) {}

    private <T> T any(Collection<T> items) {
        return items.stream().skip(random.nextInt(items.size())).findFirst().orElseThrow();
    }

    private String keys(Key.In where, Set<String> own, int count) {
        var known = Arrays.stream(Key.values())
                .filter(key -> key.isIn(where))
                .map(Key::word)
                .toList();
        return Stream.generate(() -> own.isEmpty() || random.nextBoolean() ? any(known) : any(new TreeSet<>(own)))
                .limit(count)
                .distinct()
                .map(key -> ", " + key + ": " + any(VALUES))
                .collect(Collectors.joining());
    }

    private String definition() {
        var widget = any(widgets);
        var field = "{n: " + any(List.of("b", "c")) + ", t: " + widget.type()
                + keys(Key.In.FIELD, widget.keys(), random.nextInt(3)) + "}";
        return "base: {" + (random.nextInt(5) == 0 ? "fields: [a], hidden: [" : "form: [a, ") + field + "]"
                + (random.nextInt(4) == 0 ? ", model: " + Model.class.getName() : "")
                + keys(Key.In.FORM, Set.of(), random.nextInt(5) / 4) + "}\n"
                + "child: {extends: base" + keys(Key.In.FORM, Set.of(), random.nextInt(3) / 2) + "}";
    }

    @Test
    void onlyADefinitionExceptionComesOut() {
        int rendered = 0;
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("diva.definitions", 4_000); i++) {
            var yaml = definition();
            try {
                var forms = load(yaml);
                forms.names().forEach(name -> forms.get(name).generate().html());
                rendered++;
            } catch (DefinitionException | FormAccessException e) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(yaml, e);
            }
        }
        assertThat(List.of(rendered, refused)).allMatch(count -> count > 400);
    }
}
