package io.github.formdiva.form;

import io.github.formdiva.FormBuilder;
import io.github.formdiva.FormDiva;
import io.github.formdiva.definition.FormParser;
import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.FormEnvironment;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds the tree that a form file would give, with the calling lines as its places. */
final class JavaBuilder implements FormBuilder {

    private final String name;
    private final @Nullable Declaration parent;
    private final FormEnvironment environment;
    private final Place place = JavaNodes.caller();
    private final KeyList keys = new KeyList();
    private final List<Node> visible = new ArrayList<>();
    private final List<Node> hidden = new ArrayList<>();
    private final Map<String, KeyList> overrides = new LinkedHashMap<>();

    JavaBuilder(String name, @Nullable Declaration parent, FormEnvironment environment) {
        this.name = Objects.requireNonNull(name, "A form needs a name");
        this.parent = parent;
        this.environment = environment;
    }

    @Override
    public FormBuilder field(String field, Consumer<Field> fieldKeys) {
        visible.add(mapping(field, fieldKeys));
        return this;
    }

    @Override
    public FormBuilder hidden(String field, Consumer<Field> fieldKeys) {
        hidden.add(mapping(field, fieldKeys));
        return this;
    }

    @Override
    public FormBuilder override(String field, Consumer<Field> fieldKeys) {
        fieldKeys.accept(overrides.computeIfAbsent(field, key -> new KeyList()));
        return this;
    }

    private static Node.Mapping mapping(String field, Consumer<Field> fieldKeys) {
        KeyList list = new KeyList();
        fieldKeys.accept(list.set(Key.NAME.word(), field));
        return list.mapping();
    }

    @Override
    public FormBuilder set(String key, @Nullable Object value) {
        keys.set(key, value);
        return this;
    }

    @Override
    public FormDiva build() {
        List<Node.Entry> entries = new ArrayList<>(keys.entries.values());
        addList(Key.FIELDS, visible, entries);
        addList(Key.HIDDEN, hidden, entries);
        if (!overrides.isEmpty()) {
            List<Node.Entry> changes = new ArrayList<>();
            overrides.forEach(
                    (field, list) -> changes.add(new Node.Entry(String.valueOf(field), list.mapping(), list.start)));
            entries.add(new Node.Entry(Key.OVERRIDE.word(), new Node.Mapping(changes, place), place));
        }
        FormSource source = new FormSource(name, new Node.Mapping(entries, place), place);
        Mistakes mistakes = new Mistakes();
        Node.Entry named = FormParser.parentOf(source);
        if (named != null) {
            mistakes.in(name)
                    .add(named.place(), "A builder cannot find a parent by its name.", "Call derive() on the parent.");
        }
        CompiledForm form =
                CompiledForm.compile(Declaration.of(source, parent, environment, mistakes), environment, mistakes);
        if (mistakes.hasDefiniteMistake() || environment.isApplication()) {
            mistakes.throwIfAny();
        }
        return form;
    }

    private void addList(Key key, List<Node> fields, List<Node.Entry> entries) {
        if (!fields.isEmpty()) {
            Node list = new Node.Sequence(List.copyOf(fields), place);
            entries.add(new Node.Entry(key.word(), list, fields.get(0).place()));
        }
    }

    /** Keys in the order of their first setting; setting one again replaces its value. */
    private static final class KeyList implements Field {

        final Map<String, Node.Entry> entries = new LinkedHashMap<>();
        final Place start = JavaNodes.caller();

        Node.Mapping mapping() {
            return new Node.Mapping(List.copyOf(entries.values()), start);
        }

        @Override
        public Field set(String key, @Nullable Object value) {
            Place place = JavaNodes.caller();
            Key known = Key.find(key, Key.In.FIELD);
            entries.put(
                    Spelling.normalize(known != null ? known.word() : key),
                    new Node.Entry(key, JavaNodes.of(key, value, place), place));
            return this;
        }
    }
}
