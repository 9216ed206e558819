package io.github.formdiva.definition;

import io.github.formdiva.Widget;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one form's keys, and hands a derived form to {@link Derivation}. */
public final class FormParser {

    private FormParser() {}

    /**
     * Whether a file's top level is the keys of one form. A form may be called {@code form} or {@code model}, so the
     * shape decides: every form is a map, and only one of a form's keys holds a map.
     */
    public static boolean isOneForm(Node.Mapping top) {
        return top.entries().stream()
                .filter(entry -> !(entry.value() instanceof Node.Mapping) && !Nodes.isNull(entry.value()))
                .map(Node.Entry::key)
                .anyMatch(key -> Key.find(key, Key.In.FORM) != null || Words.isSlipOf(key, Key.words(Key.In.FORM)));
    }

    /** The entry that names the form's parent, or null. */
    public static Node.@Nullable Entry parentOf(FormSource source) {
        return Nodes.entries(source.body()).stream()
                .filter(entry -> Key.find(entry.key(), Key.In.FORM) == Key.EXTENDS && Nodes.text(entry.value()) != null)
                .findFirst()
                .orElse(null);
    }

    public static DeclaredForm parse(
            FormSource source,
            @Nullable DeclaredForm parent,
            Function<String, @Nullable Widget> widgets,
            Mistakes mistakes) {
        Mistakes.Reporter report = mistakes.in(source.name());
        Keys keys = keys(source, report);
        if (parent != null) {
            return new Derivation(parent, keys, source, report).derive();
        }
        for (Key key : List.of(Key.NEWORDER, Key.NEWHIDDEN, Key.OVERRIDE)) {
            if (keys.has(key)) {
                report.add(
                        keys.place(key, source.place()),
                        "'" + key.word() + "' needs a parent.",
                        "Add 'extends', or remove it.");
            }
        }
        boolean listed = Nodes.entries(source.body()).stream()
                .map(entry -> Key.find(entry.key(), Key.In.FORM))
                .anyMatch(key -> key == Key.FIELDS || key == Key.HIDDEN);
        if (!listed && keys.own().isEmpty()) {
            report.add(
                    source.place(),
                    "The form has no fields.",
                    "Give it 'fields', such as fields: [name, email], or 'extends'.");
        }
        return new DeclaredForm(
                new Lineage(source.name(), null), keys, FieldListParser.parse(keys, widgets, report), source.place());
    }

    /** Reads and checks a form's own keys, which is all that can be done for one whose parent is missing. */
    public static Keys keys(FormSource source, Mistakes.Reporter report) {
        Keys keys = Keys.parse(Nodes.entries(source.body()), Key.In.FORM, report);
        for (Node.Entry unknown : keys.own().values()) {
            report.add(
                    unknown.place(),
                    "Unknown key '" + unknown.key() + "'.",
                    Words.suggest(unknown.key(), Key.words(Key.In.FORM)));
        }
        return keys;
    }

    /** Reports a field's keys that neither the table nor its widget knows. */
    public static void checkKeys(DeclaredField field, Collection<String> widgetKeys, Mistakes.Reporter report) {
        FieldListParser.checkOwnKeys(field.keys(), widgetKeys, report);
    }
}
