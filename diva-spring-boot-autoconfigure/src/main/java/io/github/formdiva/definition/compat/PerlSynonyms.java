package io.github.formdiva.definition.compat;

import io.github.formdiva.Choice;
import io.github.formdiva.Widget;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Spelling;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the keys that HTML::FormWidgets gives single types as the common keys that say the same, which win. */
public final class PerlSynonyms {

    private final Map<Key, Node.Entry> common = new EnumMap<>(Key.class);
    private final Map<String, Node.Entry> own;
    private final Mistakes.Reporter report;

    private PerlSynonyms(Keys keys, Mistakes.Reporter report) {
        this.common.putAll(keys.common());
        this.own = new LinkedHashMap<>(keys.own());
        this.report = report;
    }

    public static Keys resolve(Keys keys, Widget widget, Mistakes.Reporter report) {
        if (keys.own().isEmpty() && !keys.has(Key.VALUES)) {
            return keys;
        }
        PerlSynonyms synonyms = new PerlSynonyms(keys, report);
        synonyms.resolve(widget);
        return new Keys(synonyms.common, synonyms.own);
    }

    /** In Form::Diva, button and image are inputs, which get their script or their source from {@code extra}. */
    public static String type(String type, Keys keys, ExtraAttributes extra) {
        Set<String> attributes =
                keys.has(Key.EXTRA) && keys.own().isEmpty() ? extra.attributes().keySet() : Set.of();
        return switch (Spelling.normalize(type)) {
            case "button" -> attributes.stream().anyMatch(name -> name.startsWith("on")) ? "input-button" : type;
            case "image" -> attributes.contains("src") ? "input-image" : type;
            default -> type;
        };
    }

    private void resolve(Widget widget) {
        switch (widget.type()) {
            case "checkbox" -> take(Key.DEFAULT, own.get("checked"));
            case "button" -> take(Key.LABEL, own.get("text"));
            case "panel" -> take(Key.LABEL, textOf(own.get("header")));
            case "freelist" -> take(Key.DEFAULT, common.remove(Key.VALUES));
            case "slider" -> takeBounds();
            case "membership" -> {
                take(Key.VALUES, own.get("all"));
                take(Key.DEFAULT, own.get("current"));
            }
            case "list", "menu", "cloud", "table", "paragraphs" -> {
                if (common.containsKey(Key.VALUES) && !own.containsKey("data")) {
                    own.put("data", common.remove(Key.VALUES));
                }
            }
            default -> {}
        }
    }

    private void take(Key key, Node.@Nullable Entry entry) {
        if (entry != null && report.checkShape(entry, key.shape())) {
            common.putIfAbsent(key, entry);
        }
    }

    /** A header is a text, or a map of nothing but its {@code text}. */
    private static Node.@Nullable Entry textOf(Node.@Nullable Entry header) {
        List<Node.Entry> parts = header == null ? List.of() : Nodes.entries(header.value());
        return parts.size() == 1 && parts.get(0).key().equalsIgnoreCase("text") ? parts.get(0) : header;
    }

    private void takeBounds() {
        Node.Entry range = own.get("range");
        Node.Entry first = own.getOrDefault("offset", own.get("steps"));
        if (range != null) {
            List<String> ends = Nodes.names(range.value());
            if (ends.size() == 2) {
                takeBounds(range, ends.get(0), ends.get(1));
            } else {
                report.wrongValue(range, "the two ends, as in [1, 10]");
            }
        } else if (first != null) {
            long offset = wholeNumber("offset", 0);
            takeBounds(first, Long.toString(offset), Long.toString(offset + wholeNumber("steps", 100)));
        }
    }

    private void takeBounds(Node.Entry source, String min, String max) {
        take(Key.MIN, new Node.Entry(source.key(), new Node.Scalar(min, source.place()), source.place()));
        take(Key.MAX, new Node.Entry(source.key(), new Node.Scalar(max, source.place()), source.place()));
    }

    private long wholeNumber(String key, long otherwise) {
        Node.Entry entry = own.get(key);
        String text = entry == null ? "" : Objects.toString(Nodes.text(entry.value()), "");
        if (text.matches("-?\\d{1,9}")) {
            return Long.parseLong(text);
        } else if (entry != null) {
            report.wrongValue(entry, "a whole number");
        }
        return otherwise;
    }

    /** The options with the labels that the map under {@code labels} has for their values. */
    public static List<Choice> labelled(List<Choice> choices, Keys keys, Mistakes.Reporter report) {
        Node.Entry entry = keys.own().get("labels");
        if (entry == null) {
            return choices;
        }
        Map<String, @Nullable String> labels = new HashMap<>();
        Nodes.entries(entry.value()).forEach(label -> labels.put(label.key(), Nodes.text(label.value())));
        if (labels.isEmpty() || labels.containsValue(null)) {
            report.wrongValue(entry, "a map of values to labels, such as {NO: Norway}");
        } else if (choices.isEmpty()) {
            report.add(entry.place(), "There are no 'values' for the 'labels'.", "Write the map under 'values'.");
        }
        return choices.stream().map(choice -> withLabel(choice, labels)).toList();
    }

    private static Choice withLabel(Choice choice, Map<String, @Nullable String> labels) {
        Object value = choice.value();
        String label = labels.get(value instanceof Enum<?> constant ? constant.name() : value.toString());
        return label == null ? choice : new Choice(value, label, choice.group(), choice.disabled());
    }
}
