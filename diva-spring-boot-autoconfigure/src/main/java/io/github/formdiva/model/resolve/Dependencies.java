package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.model.FormField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links rules and {@code depends_on} to their fields, and orders the fields by what decides their showing. */
record Dependencies(Scope scope, Mistakes.Reporter report) {

    List<FormField> link() {
        scope.fields().values().forEach(this::link);
        return ordered();
    }

    private void link(FormField field) {
        FormField.Links links = field.links();
        Node showWhen = field.keys().node(Key.SHOW_WHEN);
        if (showWhen != null) {
            links.showWhen = parser(field, Key.SHOW_WHEN).alternatives(showWhen);
            links.showWhen.fields().forEach(other -> addDependent(other, field));
        }
        List<String> names = field.keys().names(Key.DEPENDS_ON);
        if (names != null) {
            links.dependsOn = names.stream()
                    .map(name -> parser(field, Key.DEPENDS_ON).named(name, field.place(Key.DEPENDS_ON)))
                    .filter(Objects::nonNull)
                    .toList();
            links.dependsOn.forEach(other -> addDependent(other, field));
        }
        Node requiredWhen = rule(field, Key.REQUIRED_WHEN, field.kind().hasProperty());
        if (requiredWhen != null) {
            links.requiredWhen = parser(field, Key.REQUIRED_WHEN).alternatives(requiredWhen);
        }
        Node must = rule(field, Key.MUST, ConditionParser.hasComparableValue(field.kind(), true));
        if (must != null) {
            links.must = parser(field, Key.MUST)
                    .conditions(field, new Node.Entry(Key.MUST.word(), must, field.place(Key.MUST)));
            links.isCompared = true;
        }
    }

    private ConditionParser parser(FormField field, Key key) {
        return new ConditionParser(field, key, scope, field.report());
    }

    private static void addDependent(FormField field, FormField dependent) {
        field.links().dependents.add(dependent);
        field.links().updatesItsPage = true;
    }

    /** Null where the key is not set, or does not fit the field. */
    private @Nullable Node rule(FormField field, Key key, boolean fits) {
        Node rule = field.keys().node(key);
        // Spring's environment gives the empty text for a key that a derived form sets to null.
        if (rule == null || "".equals(Nodes.text(rule))) {
            return null;
        } else if (!fits) {
            String problem = "A field of type '" + field.type() + "' cannot have '" + key.word() + "'.";
            report.field(field.messageName())
                    .add(field.place(key), problem, "Write it on a field whose value is typed or chosen.");
        }
        return fits ? rule : null;
    }

    /** Without recursion, since a chain may be as long as the form. */
    private List<FormField> ordered() {
        Set<FormField> done = new LinkedHashSet<>();
        Set<FormField> onPath = new HashSet<>();
        Deque<FormField> path = new ArrayDeque<>();
        for (FormField start : scope.fields().values()) {
            if (standsAlone(start)) {
                done.add(start);
                continue;
            }
            path.addLast(start);
            while (!path.isEmpty()) {
                FormField current = path.getLast();
                onPath.add(current);
                FormField next = needs(current)
                        .filter(other -> !done.contains(other))
                        .findFirst()
                        .orElse(null);
                if (next != null && !onPath.contains(next)) {
                    path.addLast(next);
                    continue;
                } else if (next != null) {
                    reportCycle(path, next);
                }
                done.add(current);
                onPath.remove(path.removeLast());
            }
        }
        return List.copyOf(done);
    }

    /** Most fields do, and startup need not build their streams. */
    private static boolean standsAlone(FormField field) {
        return field.parent() == null
                && field.links().namedFile == null
                && !field.keys().hasAny(Key.SHOW_WHEN, Key.DEPENDS_ON)
                && field.rowFields().all().isEmpty();
    }

    /** Rows also need what the fields inside them name. What lies outside this scope has been read before it. */
    private Stream<FormField> needs(FormField field) {
        Stream<FormField> named = Stream.concat(
                        Stream.of(field), field.rowFields().deep())
                .flatMap(each -> Stream.concat(each.showWhen().fields(), each.dependsOn().stream()))
                .filter(other -> other.equals(scope.fields().get(other.name())));
        Stream<FormField> holders =
                Stream.concat(Stream.ofNullable(field.parent()), Stream.ofNullable(field.links().namedFile));
        return Stream.concat(holders, named);
    }

    private void reportCycle(Deque<FormField> path, FormField first) {
        String cycle = path.stream()
                .dropWhile(field -> !field.equals(first))
                .map(FormField::name)
                .collect(Collectors.joining(" -> "));
        Place place = first.place(first.keys().has(Key.SHOW_WHEN) ? Key.SHOW_WHEN : Key.DEPENDS_ON);
        String problem = "The fields depend on each other in a cycle: " + cycle + " -> " + first.name() + ".";
        report.field(first.messageName()).add(place, problem, "Remove one 'show_when' or 'depends_on'.");
    }
}
