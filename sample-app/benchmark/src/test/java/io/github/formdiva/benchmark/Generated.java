package io.github.formdiva.benchmark;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Definitions of a given size. */
final class Generated {

    private static final List<String> KEYS = List.of(
            "required: true",
            "type: email",
            "type: number, min: 0",
            "type: date",
            "type: select, values: [a, b, c, d]",
            "type: checkbox",
            "type: textarea, comment: A hint.",
            "type: radio, values: [a, b, c]",
            "type: tel, placeholder: Digits",
            "maxlength: 40");
    private static final List<String> POSTED =
            List.of("text", "demo@example.com", "7", "2030-03-27", "b", "true", "text", "c", "555", "text");

    private Generated() {}

    /** Forms of mixed fields, no two alike. */
    static String forms(int forms, int fields) {
        StringBuilder yaml = new StringBuilder();
        for (int form = 0; form < forms; form++) {
            yaml.append("f").append(form).append(":\n  fields:\n");
            for (int field = 0; field < fields; field++) {
                yaml.append("    - {name: %s, label: Field %d of %d, %s}\n"
                        .formatted(name(field), field, form, KEYS.get(field % KEYS.size())));
            }
        }
        return yaml.toString();
    }

    static Map<String, String> values(int fields) {
        return IntStream.range(0, fields)
                .boxed()
                .collect(Collectors.toMap(Generated::name, field -> POSTED.get(field % POSTED.size())));
    }

    /** A form with one select. */
    static String options(int options) {
        return IntStream.range(0, options)
                .mapToObj(Generated::name)
                .collect(
                        Collectors.joining(", ", "f0:\n  fields:\n    - {name: pick, type: select, values: [", "]}\n"));
    }

    /** Of one length, so that ten times the entries is ten times the text. */
    static String name(int index) {
        return "n%05d".formatted(index);
    }
}
