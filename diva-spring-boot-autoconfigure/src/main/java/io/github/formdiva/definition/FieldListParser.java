package io.github.formdiva.definition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads the field lists of one form or row. */
final class FieldListParser {

    static final int MAX_FIELDS = 10_000;

    private final Map<String, DeclaredField> pool = new LinkedHashMap<>();
    private final Map<String, Place> seen = new HashMap<>();
    private final Predicate<String> holdsRows;
    private final Mistakes.Reporter report;
    private int unnamed;

    private FieldListParser(Predicate<String> holdsRows, Mistakes.Reporter report) {
        this.holdsRows = holdsRows;
        this.report = report;
    }

    static DeclaredFields parse(Keys holder, Predicate<String> holdsRows, Mistakes.Reporter report) {
        FieldListParser parser = new FieldListParser(holdsRows, report);
        List<String> visible = parser.list(holder.node(Key.FIELDS));
        Node stepList = holder.node(Key.STEPS);
        List<DeclaredField> steps = stepList == null ? List.of() : StepParser.parse(stepList, parser::list, report);
        List<String> hidden = parser.list(holder.node(Key.HIDDEN));
        steps.forEach(step -> visible.add(parser.addStep(step)));
        return new DeclaredFields(parser.pool, visible, hidden);
    }

    /** A step is a layout field. It may be called like a field, as in a step that only asks for the email. */
    private String addStep(DeclaredField step) {
        String name = step.name();
        while (pool.containsKey(name)) {
            name += "-step";
        }
        pool.put(name, new DeclaredField(name, true, step.keys(), step.place(), step.children(), null, step.name()));
        return name;
    }

    private List<String> list(@Nullable Node list) {
        List<String> names = new ArrayList<>();
        for (Node item : list == null ? List.<Node>of() : Nodes.items(list)) {
            if (seen.size() >= MAX_FIELDS) {
                report.add(item.place(), "There are more than " + MAX_FIELDS + " fields.", "Split the form.");
                break;
            }
            DeclaredField field = field(item);
            if (field != null) {
                pool.put(field.name(), field);
                names.add(field.name());
            }
        }
        return names;
    }

    private @Nullable DeclaredField field(Node item) {
        List<Node.Entry> entries = item instanceof Node.Scalar
                ? List.of(new Node.Entry(Key.NAME.word(), item, item.place()))
                : Nodes.entries(item);
        String given = textOf(entries, Key.NAME);
        String type = textOf(entries, Key.TYPE);
        boolean named = given != null && !given.isBlank();
        if (!named && type == null) {
            reportNameless(item, entries);
            return null;
        }
        String name = given != null && named ? given : type + "-" + ++unnamed;
        Mistakes.Reporter own = report.field(name);
        Keys keys = Keys.parse(entries, Key.In.FIELD, own);
        Place first = seen.putIfAbsent(name, item.place());
        if (first != null) {
            own.add(
                    item.place(),
                    "The name '" + name + "' is used twice; the first is at " + first + ".",
                    "Rename or remove one of them.");
            return null;
        }

        if (keys.has(Key.FIELDS) && (type == null || holdsRows.test(type))) {
            return new DeclaredField(name, named, keys, item.place(), List.of(), parse(keys, holdsRows, report), null);
        }
        return new DeclaredField(name, named, keys, item.place(), list(keys.node(Key.FIELDS)), null, null);
    }

    private void reportNameless(Node item, List<Node.Entry> entries) {
        String fix = "Write a bare name, or a map such as {name: email, type: email}.";
        for (Node.Entry entry : entries) {
            if (Spelling.isTypoOf(entry.key(), List.of(Key.NAME.word()))) {
                fix = "Did you mean 'name' for '" + entry.key() + "'?";
            }
        }
        report.add(item.place(), "A field has no name.", fix);
    }

    private static @Nullable String textOf(List<Node.Entry> entries, Key key) {
        for (Node.Entry entry : entries) {
            if (Key.find(entry.key(), Key.In.FIELD) == key) {
                return Nodes.text(entry.value());
            }
        }
        return null;
    }
}
