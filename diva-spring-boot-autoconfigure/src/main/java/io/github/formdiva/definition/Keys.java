package io.github.formdiva.definition;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one form or field. Those in the table have the right shape.
 *
 * @param own the keys that are not in the table, by their normal spelling: a widget's, or mistakes
 */
public record Keys(Map<Key, Node.Entry> common, Map<String, Node.Entry> own) {

    /** Keys that say one thing in two ways. Overriding either must not leave the other in force. */
    private static final Map<Key, Key> RIVALS = Map.of(
            Key.LABEL,
            Key.LABEL_HTML,
            Key.LABEL_HTML,
            Key.LABEL,
            Key.COMMENT,
            Key.COMMENT_HTML,
            Key.COMMENT_HTML,
            Key.COMMENT,
            Key.VALUES,
            Key.CHOICES,
            Key.CHOICES,
            Key.VALUES);

    static Keys parse(List<Node.Entry> entries, Key.In where, Mistakes.Reporter report) {
        Map<Key, Node.Entry> common = new EnumMap<>(Key.class);
        Map<String, Node.Entry> own = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            Key key = Key.find(entry.key(), where);
            if (key != null && !fits(key, entry, report)) {
                continue;
            }
            Node.Entry twin = key != null ? common.put(key, entry) : own.put(Words.normal(entry.key()), entry);
            if (twin != null) {
                report.add(
                        entry.place(),
                        "'" + twin.key() + "' and '" + entry.key() + "' are the same key.",
                        "Keep one of them.");
            }
        }
        return new Keys(common, own);
    }

    private static boolean fits(Key key, Node.Entry entry, Mistakes.Reporter report) {
        if (key == Key.ACCESS && Nodes.isNull(entry.value())) {
            // Read as "not set", a forgotten value would admit everybody.
            report.add(
                    entry.place(), "'access' has no value.", "Write any, a list of users and roles, or [] for nobody.");
            return false;
        }
        String wanted = Nodes.misfit(entry.value(), key.shape());
        if (key == Key.ACCESS && wanted == null) {
            Nodes.names(entry.value()).stream()
                    .filter(name -> name.startsWith("ROLE_"))
                    .forEach(name -> report.add(
                            entry.place(),
                            "'" + name + "' would be a user's name.",
                            "For the role, write \"@" + name.substring("ROLE_".length()) + "\"."));
        }
        if (wanted != null) {
            report.add(
                    entry.place(),
                    "'" + entry.key() + "' cannot be " + Nodes.describe(entry.value()) + ".",
                    "Write " + wanted + ".");
        }
        return wanted == null;
    }

    /** These keys with others laid over them. */
    Keys overriddenBy(Keys changes) {
        Map<Key, Node.Entry> mergedCommon = new EnumMap<>(common);
        RIVALS.forEach((key, rival) -> {
            if (changes.has(key) || (key == Key.LABEL && changes.common.containsKey(key))) {
                mergedCommon.remove(rival);
            }
        });
        mergedCommon.putAll(changes.common);
        Map<String, Node.Entry> mergedOwn = new LinkedHashMap<>(own);
        mergedOwn.putAll(changes.own);
        return new Keys(mergedCommon, mergedOwn);
    }

    /** These keys, and texts for those that are not set. */
    public Keys withFallbacks(Map<Key, String> texts, Place place) {
        Map<Key, Node.Entry> merged = new EnumMap<>(common);
        texts.forEach((key, text) -> {
            if (!has(key)) {
                merged.put(key, new Node.Entry(key.word(), new Node.Scalar(text, place), place));
            }
        });
        return new Keys(merged, own);
    }

    /** Null when the key is missing or null. */
    public @Nullable Node node(Key key) {
        Node.Entry entry = common.get(key);
        return entry == null || Nodes.isNull(entry.value()) ? null : entry.value();
    }

    public boolean has(Key key) {
        return node(key) != null;
    }

    public @Nullable String text(Key key) {
        Node node = node(key);
        return node == null ? null : Nodes.text(node);
    }

    public boolean flag(Key key, boolean otherwise) {
        String text = text(key);
        return text == null ? otherwise : Boolean.TRUE.equals(Words.flag(text));
    }

    public @Nullable List<String> names(Key key) {
        Node node = node(key);
        return node == null ? null : Nodes.names(node);
    }

    /** The {@code access} list, with its keyword in lower case. */
    public @Nullable List<String> access() {
        List<String> names = names(Key.ACCESS);
        return names == null
                ? null
                : names.stream()
                        .map(name -> name.equalsIgnoreCase("any") ? "any" : name)
                        .toList();
    }

    public List<Node.Entry> entries(Key key) {
        Node node = node(key);
        return node == null ? List.of() : Nodes.entries(node);
    }

    public Place place(Key key, Place otherwise) {
        Node.Entry entry = common.get(key);
        return entry == null ? otherwise : entry.place();
    }

    /** A field's key, in the table or not, by any spelling. */
    public Node.@Nullable Entry entry(String word) {
        Key key = Key.find(word, Key.In.FIELD);
        return key != null ? common.get(key) : own.get(Words.normal(word));
    }

    /** A field's key as strings, lists and maps. */
    public @Nullable Object plain(String word) {
        Node.Entry entry = entry(word);
        return entry == null || Nodes.isNull(entry.value()) ? null : Nodes.plain(entry.value());
    }

    /** These keys, and a text for one of a widget's own if it is not set. */
    public Keys withOwnFallback(String word, String text, Place place) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>(own);
        merged.putIfAbsent(Words.normal(word), new Node.Entry(word, new Node.Scalar(text, place), place));
        return new Keys(common, merged);
    }
}
