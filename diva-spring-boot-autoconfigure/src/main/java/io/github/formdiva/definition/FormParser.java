package io.github.formdiva.definition;

import io.github.formdiva.definition.compat.PerlKeys;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads one form's keys, and hands a derived form to {@link Derivation}. */
public final class FormParser {

    /** What other form libraries call our keys. */
    private static final Map<String, String> OTHER_LIBRARIES = Map.of(
            "options", "values",
            "items", "values",
            "help", "comment",
            "helptext", "comment",
            "hint", "comment",
            "value", "default",
            "initial", "default",
            "widget", "type",
            "attrs", "attributes");

    private FormParser() {}

    /**
     * Whether a file's top level is the keys of one form. A form may be called {@code form} or {@code model}, so the
     * shape decides: every form is a map, and only one of a form's keys holds a map.
     */
    public static boolean isOneForm(Node.Mapping top) {
        return top.entries().stream()
                .filter(entry -> !(entry.value() instanceof Node.Mapping) && !Nodes.isNull(entry.value()))
                .map(Node.Entry::key)
                .anyMatch(key -> Key.find(key, Key.In.FORM) != null || Spelling.isTypoOf(key, Key.words(Key.In.FORM)));
    }

    /** The entry that names the form's parent, or null. */
    public static Node.@Nullable Entry parentOf(FormSource source) {
        return Nodes.entries(source.body()).stream()
                .filter(entry -> Key.find(entry.key(), Key.In.FORM) == Key.EXTENDS && Nodes.text(entry.value()) != null)
                .findFirst()
                .orElse(null);
    }

    public static DeclaredForm parse(
            FormSource source, @Nullable DeclaredForm parent, Predicate<String> holdsRows, Mistakes mistakes) {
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
                .anyMatch(key -> key == Key.FIELDS || key == Key.HIDDEN || key == Key.STEPS);
        for (Key key : List.of(Key.REVIEW, Key.RESUME, Key.SUBMIT_LABEL)) {
            if (keys.has(key)
                    && !keys.common().containsKey(Key.STEPS)
                    && keys.own().isEmpty()) {
                report.add(
                        keys.place(key, source.place()),
                        "'" + key.word() + "' needs 'steps'.",
                        "Write 'steps' in place of 'fields', or remove it.");
            }
        }
        if (keys.common().containsKey(Key.STEPS) && !keys.has(Key.STEPS) && !keys.has(Key.FIELDS)) {
            report.add(keys.place(Key.STEPS, source.place()), "There are no steps.", "List them, or write 'fields'.");
        }
        if (!listed && keys.own().isEmpty()) {
            report.add(
                    source.place(),
                    "The form has no fields.",
                    "Give it 'fields', such as fields: [name, email], or 'extends'.");
        }
        return new DeclaredForm(
                new Lineage(source.name(), null), keys, FieldListParser.parse(keys, holdsRows, report), source.place());
    }

    /** Reads and checks a form's own keys, which is all that can be done for one whose parent is missing. */
    public static Keys keys(FormSource source, Mistakes.Reporter report) {
        Keys keys = Keys.parse(Nodes.entries(source.body()), Key.In.FORM, report);
        for (Node.Entry unknown : keys.own().values()) {
            reportUnknown(unknown, "form", Spelling.suggest(unknown.key(), Key.words(Key.In.FORM)), report);
        }
        return keys;
    }

    /** Reports a field's keys that neither the table nor its widget knows. */
    public static void checkKeys(DeclaredField field, Collection<String> widgetKeys, Mistakes.Reporter report) {
        // Without 'type', the model may have made the field a checkbox.
        String type = Objects.requireNonNullElse(
                field.keys().text(Key.TYPE), widgetKeys.contains("checked") ? "checkbox" : "");
        field.keys().own().forEach((spelling, entry) -> {
            if (Key.find(spelling, Key.In.FIELD) == null
                    && widgetKeys.stream().map(Spelling::normalize).noneMatch(spelling::equals)) {
                List<String> known = new ArrayList<>(Key.words(Key.In.FIELD));
                known.addAll(widgetKeys);
                String meant = OTHER_LIBRARIES.getOrDefault(spelling, entry.key());
                reportUnknown(entry, type, Spelling.suggest(meant, known), report);
            }
        });
    }

    private static void reportUnknown(Node.Entry entry, String type, String suggestion, Mistakes.Reporter report) {
        String fix = Objects.requireNonNullElse(PerlKeys.fix(type, entry.key()), suggestion);
        // In {comment: Short, plain words}, YAML takes what follows the comma for a key.
        String quote =
                Nodes.isNull(entry.value()) ? " If it is the end of a text with a comma, put that text in quotes." : "";
        report.add(entry.place(), "Unknown key '" + entry.key() + "'.", fix + quote);
    }
}
