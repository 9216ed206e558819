package io.github.formdiva.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads the list of {@code steps}. Each becomes a fieldset, and so takes a fieldset's keys. */
final class StepParser {

    private static final String EXAMPLE = "{name: about, fields: [name, email]}";

    private StepParser() {}

    /** The function reads a list of fields, and gives their names. */
    static List<DeclaredField> parse(Node list, Function<Node, List<String>> fields, Mistakes.Reporter report) {
        Map<String, DeclaredField> steps = new LinkedHashMap<>();
        for (Node item : Nodes.items(list)) {
            Keys keys = Keys.parse(Nodes.entries(item), Key.In.FIELD, report);
            String name = Objects.requireNonNullElse(keys.text(Key.NAME), "");
            Node listed = keys.node(Key.FIELDS);
            List<String> children = listed == null ? List.of() : fields.apply(listed);
            if (name.isBlank() || children.isEmpty()) {
                report.add(item.place(), "A step needs a name and fields.", "Write it as in " + EXAMPLE + ".");
            } else if (keys.has(Key.TYPE)) {
                report.field(name)
                        .add(
                                keys.place(Key.TYPE, item.place()),
                                "A step has no type.",
                                "Remove it, or put a field of that type among the step's fields.");
            } else if (steps.containsKey(name)) {
                report.field(name).add(item.place(), "Two steps are called '" + name + "'.", "Rename one of them.");
            } else {
                Map<Key, String> implied =
                        Map.of(Key.TYPE, "fieldset", Key.LABEL, Spelling.humanise(name), Key.CLASS, "diva-step");
                steps.put(
                        name,
                        new DeclaredField(
                                name,
                                true,
                                keys.withFallbacks(implied, item.place()),
                                item.place(),
                                children,
                                null,
                                name));
            }
        }
        if (Nodes.items(list).isEmpty()) {
            report.add(list.place(), "There are no steps.", "List them as in " + EXAMPLE + ".");
        }
        return List.copyOf(steps.values());
    }
}
