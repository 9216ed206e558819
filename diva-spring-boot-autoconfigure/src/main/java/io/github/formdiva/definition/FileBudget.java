package io.github.formdiva.definition;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Limits the total size of one file's forms, counting what a form inherits as its own copy. */
public final class FileBudget {

    private static final int MAX_FIELDS = 50_000;
    private static final int MAX_OPTIONS = 200_000;
    private static final int MAX_CHARACTERS = 16_000_000;

    /** These keys are repeated in the markup of each radio button and checkbox. */
    private static final Set<Key> REPEATED = EnumSet.of(
            Key.NAME, Key.ID, Key.ID_BASE, Key.CLASS, Key.INPUT_CLASS, Key.LABEL_CLASS, Key.EXTRA, Key.ATTRIBUTES);

    /** The content of these keys is counted with the fields. */
    private static final Set<Key> LISTS = EnumSet.of(Key.FIELDS, Key.HIDDEN, Key.OVERRIDE, Key.NEWORDER, Key.NEWHIDDEN);

    private long fields;
    private long options;
    private long characters;

    /** Throws as soon as a limit is exceeded, since continuing could exhaust the memory. */
    public void add(DeclaredForm form, Mistakes mistakes) {
        add(form.fields(), addKeys(form.keys()));
        check(fields, MAX_FIELDS, "fields", form, mistakes);
        check(options, MAX_OPTIONS, "options", form, mistakes);
        check(characters, MAX_CHARACTERS, "characters", form, mistakes);
    }

    private void add(DeclaredFields declared, long inheritedCharacters) {
        for (DeclaredField field : declared.pool().values()) {
            Node values = field.keys().node(Key.VALUES);
            long count = values == null ? 0 : options(values);
            long repeated = inheritedCharacters + addKeys(field.keys());
            fields++;
            options += count;
            characters += inheritedCharacters + count * repeated;
            DeclaredFields rows = field.rows();
            if (rows != null) {
                add(rows, inheritedCharacters + field.name().length());
            }
        }
    }

    /** Counts the keys' characters, and returns how many of them the markup repeats. */
    private long addKeys(Keys keys) {
        long repeated = 0;
        for (Map.Entry<Key, Node.Entry> key : keys.common().entrySet()) {
            long length =
                    LISTS.contains(key.getKey()) ? 0 : characters(key.getValue().value());
            characters += length;
            repeated += REPEATED.contains(key.getKey()) ? length : 0;
        }
        keys.own().values().forEach(own -> characters += characters(own.value()));
        return repeated;
    }

    private static long characters(Node node) {
        if (node instanceof Node.Sequence list) {
            return 1 + list.items().stream().mapToLong(FileBudget::characters).sum();
        } else if (node instanceof Node.Mapping map) {
            return map.entries().stream()
                    .mapToLong(entry -> entry.key().length() + characters(entry.value()))
                    .sum();
        }
        String text = Nodes.text(node);
        return text == null ? 0 : text.length();
    }

    private static long options(Node values) {
        if (values instanceof Node.Mapping map) {
            return map.entries().stream()
                    .mapToLong(entry -> Math.max(1, inGroup(entry.value())))
                    .sum();
        }
        long count = 0;
        for (Node item : Nodes.items(values)) {
            count += item instanceof Node.Mapping keyed
                    ? Math.max(
                            1,
                            keyed.entries().stream()
                                    .mapToLong(entry -> inGroup(entry.value()))
                                    .sum())
                    : 1;
        }
        return count;
    }

    private static long inGroup(Node node) {
        return node instanceof Node.Scalar ? 0 : options(node);
    }

    private static void check(long count, int limit, String what, DeclaredForm form, Mistakes mistakes) {
        if (count > limit) {
            String problem = String.format(
                    Locale.ROOT,
                    "With aliases and parents written out, the forms of this file have more than %,d %s.",
                    limit,
                    what);
            String fix = "Split the file, derive from smaller forms, or take long option lists from a ChoiceSource.";
            mistakes.in(form.name()).add(form.place(), problem, fix);
            mistakes.throwIfAny();
        }
    }
}
