package io.github.formdiva.definition;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of one form or field. The values in {@code common} have been checked against their key's shape.
 *
 * @param own the keys that are not a {@link Key}, by normalised spelling: widget-specific or unknown ones
 */
public record Keys(Map<Key, Node.Entry> common, Map<String, Node.Entry> own) {

    /** Mutually exclusive keys. Overriding one must remove the other. */
    private static final Map<Key, Key> ALTERNATIVES = Map.of(
            Key.LABEL, Key.LABEL_HTML,
            Key.LABEL_HTML, Key.LABEL,
            Key.COMMENT, Key.COMMENT_HTML,
            Key.COMMENT_HTML, Key.COMMENT,
            Key.VALUES, Key.CHOICES,
            Key.CHOICES, Key.VALUES);

    static Keys parse(List<Node.Entry> entries, Key.In where, Mistakes.Reporter report) {
        Map<Key, Node.Entry> common = new EnumMap<>(Key.class);
        Map<String, Node.Entry> own = new LinkedHashMap<>();
        for (Node.Entry entry : entries) {
            Key found = Key.find(entry.key(), where);
            Key key = found != null && found.yieldsToWidgets() ? null : found;
            if (key != null && !checkValue(key, entry, report)) {
                continue;
            }
            Node.Entry duplicate =
                    key != null ? common.put(key, entry) : own.put(Spelling.normalize(entry.key()), entry);
            if (duplicate != null) {
                String problem = "'" + duplicate.key() + "' and '" + entry.key() + "' are the same key.";
                report.add(entry.place(), problem, "Keep one of them.");
            }
        }
        return new Keys(common, own);
    }

    private static boolean checkValue(Key key, Node.Entry entry, Mistakes.Reporter report) {
        if (key == Key.ACCESS && Nodes.isNull(entry.value())) {
            // Read as "not set", a forgotten value would admit everybody.
            report.add(
                    entry.place(), "'access' has no value.", "Write any, a list of users and roles, or [] for nobody.");
            return false;
        }
        boolean fits = report.checkShape(entry, key.shape());
        if (fits && key == Key.ACCESS) {
            for (String name : Nodes.names(entry.value())) {
                if (name.startsWith("ROLE_")) {
                    String fix = "For the role, write \"@" + name.substring("ROLE_".length()) + "\".";
                    report.add(entry.place(), "'" + name + "' would be a user's name.", fix);
                }
            }
        }
        return fits;
    }

    /** A copy in which the keys that yield to widgets have Diva's meaning, unless they are among the widget's. */
    public Keys besides(Collection<String> widgetKeys, Mistakes.Reporter report) {
        if (own.isEmpty()) {
            return this;
        }
        Map<Key, Node.Entry> claimed = new EnumMap<>(common);
        own.forEach((spelling, entry) -> {
            Key key = Key.find(spelling, Key.In.FIELD);
            if (key != null
                    && widgetKeys.stream().map(Spelling::normalize).noneMatch(spelling::equals)
                    && checkValue(key, entry, report)) {
                claimed.put(key, entry);
            }
        });
        return new Keys(claimed, own);
    }

    /** A merged copy, in which {@code changes} win. */
    Keys overriddenBy(Keys changes) {
        Map<Key, Node.Entry> mergedCommon = new EnumMap<>(common);
        ALTERNATIVES.forEach((key, alternative) -> {
            if (changes.has(key) || (key == Key.LABEL && changes.common.containsKey(key))) {
                mergedCommon.remove(alternative);
            }
        });
        mergedCommon.putAll(changes.common);
        Map<String, Node.Entry> mergedOwn = new LinkedHashMap<>(own);
        mergedOwn.putAll(changes.own);
        return new Keys(mergedCommon, mergedOwn);
    }

    /** A copy with default values for the keys that are not set. */
    public Keys withFallbacks(Map<Key, String> texts, Place place) {
        if (texts.isEmpty()) {
            return this;
        }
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

    public boolean hasAny(Key... keys) {
        for (Key key : keys) {
            if (has(key)) {
                return true;
            }
        }
        return false;
    }

    public @Nullable String text(Key key) {
        Node node = node(key);
        return node == null ? null : Nodes.text(node);
    }

    public boolean flag(Key key, boolean otherwise) {
        String text = text(key);
        return text == null ? otherwise : Boolean.TRUE.equals(Spelling.parseBoolean(text));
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

    /** A field's entry for a common or widget-specific key, by any spelling. */
    public Node.@Nullable Entry entry(String word) {
        Key key = Key.find(word, Key.In.FIELD);
        return key != null && !key.yieldsToWidgets()
                ? common.get(key)
                : own.isEmpty() ? null : own.get(Spelling.normalize(word));
    }

    /** The value of a field's key, as strings, lists and maps. */
    public @Nullable Object plain(String word) {
        Node.Entry entry = entry(word);
        return entry == null || Nodes.isNull(entry.value()) ? null : Nodes.plain(entry.value());
    }

    /** A copy with a default value for a widget-specific key, if it is not set. */
    public Keys withOwnFallback(String word, String text, Place place) {
        Map<String, Node.Entry> merged = new LinkedHashMap<>(own);
        merged.putIfAbsent(Spelling.normalize(word), new Node.Entry(word, new Node.Scalar(text, place), place));
        return new Keys(common, merged);
    }
}
