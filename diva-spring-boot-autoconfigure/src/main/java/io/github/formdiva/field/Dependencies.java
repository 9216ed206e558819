package io.github.formdiva.field;

import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Words;
import io.github.formdiva.value.WireText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links {@code show_when} and {@code depends_on} to their fields, and orders the fields by them. */
final class Dependencies {

    private final Map<String, FormField> fields;
    private final Set<String> declaredNames;
    private final Mistakes.Reporter report;

    Dependencies(Map<String, FormField> fields, Set<String> declaredNames, Mistakes.Reporter report) {
        this.fields = fields;
        this.declaredNames = declaredNames;
        this.report = report;
    }

    List<FormField> link() {
        fields.values().forEach(this::link);
        return ordered();
    }

    private void link(FormField field) {
        List<Condition> conditions = new ArrayList<>();
        for (Node.Entry entry : field.keys().entries(Key.SHOW_WHEN)) {
            FormField other = other(field, entry.key(), entry.place());
            if (other != null) {
                conditions.add(new Condition(other, texts(field, other, entry)));
            }
        }
        field.links().conditions = List.copyOf(conditions);
        List<String> names = field.keys().names(Key.DEPENDS_ON);
        if (names != null) {
            field.links().dependsOn = names.stream()
                    .map(name -> other(field, name, field.place(Key.DEPENDS_ON)))
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    private @Nullable FormField other(FormField field, String name, Place place) {
        FormField other = fields.get(name);
        Mistakes.Reporter own = report.field(field.messageName());
        if (other == null && !declaredNames.contains(name)) {
            own.add(place, "There is no field '" + name + "' beside this one.", Words.suggest(name, fields.keySet()));
        } else if (other != null
                && (other.isSecret() || !other.hasValue() || other.rows() != null || other.is(Widget.Trait.BUTTON))) {
            own.add(
                    place,
                    "Nothing can depend on '" + name + "', which has the type '" + other.type() + "'.",
                    "Name a field with a visible value.");
        } else if (other != null) {
            other.links().dependents.add(field);
            return other;
        }
        return null;
    }

    private List<String> texts(FormField field, FormField other, Node.Entry entry) {
        List<String> texts = Nodes.isNull(entry.value()) ? List.of("") : Nodes.texts(entry.value());
        if (other.isBox()) {
            // An unticked box may be false, or have no value at all.
            return texts.stream()
                    .flatMap(text ->
                            Boolean.TRUE.equals(WireText.bool(text)) ? Stream.of("true") : Stream.of("false", ""))
                    .toList();
        }
        if (other.modelItemType().isEnum()) {
            List<String> known = Arrays.stream(other.modelItemType().getEnumConstants())
                    .map(constant -> ((Enum<?>) constant).name())
                    .toList();
            texts.stream()
                    .filter(text -> !text.isEmpty() && !known.contains(text))
                    .forEach(text -> report.field(field.messageName())
                            .add(
                                    entry.place(),
                                    "The field '" + other.name() + "' can never be '" + text + "'.",
                                    Words.suggest(text, known)));
        }
        return texts;
    }

    /** Without recursion, since a chain may be as long as the form. */
    private List<FormField> ordered() {
        Set<FormField> done = new LinkedHashSet<>();
        Set<FormField> onPath = new HashSet<>();
        Deque<FormField> path = new ArrayDeque<>();
        for (FormField start : fields.values()) {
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

    private static Stream<FormField> needs(FormField field) {
        return Stream.of(
                        Stream.ofNullable(field.parent()),
                        field.conditions().stream().map(Condition::field),
                        field.dependsOn().stream())
                .flatMap(others -> others);
    }

    private void reportCycle(Deque<FormField> path, FormField first) {
        String cycle = path.stream()
                .dropWhile(field -> !field.equals(first))
                .map(FormField::name)
                .collect(Collectors.joining(" -> "));
        report.field(first.messageName())
                .add(
                        first.place(first.keys().has(Key.SHOW_WHEN) ? Key.SHOW_WHEN : Key.DEPENDS_ON),
                        "The fields depend on each other in a cycle: " + cycle + " -> " + first.name() + ".",
                        "Remove one 'show_when' or 'depends_on'.");
    }
}
