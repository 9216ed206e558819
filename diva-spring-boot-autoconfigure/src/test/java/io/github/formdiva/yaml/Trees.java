package io.github.formdiva.yaml;

import static java.util.stream.Collectors.joining;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Node;
import java.util.List;

/** Writes trees in one line, so that a test can state a whole result. */
final class Trees {

    private Trees() {}

    static String show(List<FormSource> forms) {
        return forms.stream().map(form -> form.name() + "=" + show(form.body())).collect(joining(" "));
    }

    static String show(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> entry.key() + "=" + show(entry.value()))
                    .collect(joining(" ", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(Trees::show).collect(joining(" ", "[", "]"));
        }
        String text = ((Node.Scalar) node).text();
        return text == null ? "null" : "'" + text + "'";
    }

    static Node.Entry entry(Node mapping, String key) {
        return ((Node.Mapping) mapping)
                .entries().stream()
                        .filter(entry -> entry.key().equals(key))
                        .findFirst()
                        .orElseThrow();
    }

    static List<Node> items(Node mapping, String key) {
        return ((Node.Sequence) entry(mapping, key).value()).items();
    }

    static boolean hasFields(Node.Mapping mapping) {
        return mapping.entries().stream().anyMatch(entry -> entry.key().equals("fields"));
    }
}
