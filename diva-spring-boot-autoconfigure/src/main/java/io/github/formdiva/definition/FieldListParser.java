package io.github.formdiva.definition;

import io.github.formdiva.Widget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the field lists of one form or row. */
final class FieldListParser {

    static final int MAX_FIELDS = 10_000;

    /** What other form libraries call our keys. */
    private static final Map<String, String> OTHER_LIBRARIES = Map.of(
            "options",
            "values",
            "items",
            "values",
            "help",
            "comment",
            "helptext",
            "comment",
            "hint",
            "comment",
            "value",
            "default",
            "initial",
            "default",
            "widget",
            "type",
            "attrs",
            "attributes");

    private final Map<String, DeclaredField> pool = new LinkedHashMap<>();
    private final Map<String, Place> seen = new HashMap<>();
    private final Function<String, @Nullable Widget> widgets;
    private final Mistakes.Reporter report;
    private int unnamed;

    private FieldListParser(Function<String, @Nullable Widget> widgets, Mistakes.Reporter report) {
        this.widgets = widgets;
        this.report = report;
    }

    static DeclaredFields parse(Keys holder, Function<String, @Nullable Widget> widgets, Mistakes.Reporter report) {
        FieldListParser parser = new FieldListParser(widgets, report);
        List<String> visible = parser.list(holder.node(Key.FIELDS));
        List<String> hidden = parser.list(holder.node(Key.HIDDEN));
        return new DeclaredFields(parser.pool, visible, hidden);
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
        Widget widget = type == null ? null : widgets.apply(type);
        if (keys.has(Key.FIELDS)
                && (type == null || (widget != null && widget.traits().contains(Widget.Trait.ROWS)))) {
            return new DeclaredField(name, named, keys, item.place(), List.of(), parse(keys, widgets, report));
        }
        return new DeclaredField(name, named, keys, item.place(), list(keys.node(Key.FIELDS)), null);
    }

    private void reportNameless(Node item, List<Node.Entry> entries) {
        String fix = "Write a bare name, or a map such as {name: email, type: email}.";
        for (Node.Entry entry : entries) {
            if (Words.isSlipOf(entry.key(), List.of(Key.NAME.word()))) {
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

    /** Checks the keys that are not in the table against the widget's own. */
    static void checkOwnKeys(Keys keys, Collection<String> allowed, Mistakes.Reporter report) {
        for (Map.Entry<String, Node.Entry> own : keys.own().entrySet()) {
            if (allowed.stream().map(Words::normal).noneMatch(own.getKey()::equals)) {
                String typed = own.getValue().key();
                List<String> known = new ArrayList<>(Key.words(Key.In.FIELD));
                known.addAll(allowed);
                report.add(
                        own.getValue().place(),
                        "Unknown key '" + typed + "'.",
                        Words.suggest(OTHER_LIBRARIES.getOrDefault(own.getKey(), typed), known));
            }
        }
    }
}
