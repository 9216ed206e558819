package io.github.formdiva.definition;

import io.github.formdiva.Choice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses options, as written in a definition or in a call's {@code values}. */
public final class OptionParser {

    private static final int MAX_OPTIONS = 100_000;

    /** Separates a group from its parent group in a tree's path. */
    public static final String PATH_SEPARATOR = " / ";

    private static final Pattern CLOCK_TIME = Pattern.compile("(?:[01]?\\d|2[0-4]):[0-5]\\d(?::[0-5]\\d)?");
    private static final List<String> KEYS = List.of("value", "label", "disabled", "group", "values");

    private final List<Choice> choices = new ArrayList<>();
    private final Mistakes.Reporter report;

    private final boolean nested;

    private OptionParser(boolean nested, Mistakes.Reporter report) {
        this.nested = nested;
        this.report = report;
    }

    public static List<Choice> parse(Node values, boolean nested, Mistakes.Reporter report) {
        OptionParser syntax = new OptionParser(nested, report);
        syntax.addAll(values, null);
        if (syntax.choices.size() > MAX_OPTIONS) {
            String problem = "There are more than " + MAX_OPTIONS + " options.";
            report.add(values.place(), problem, "Use a chooser with a ChoiceSource.");
            return List.of();
        }
        return List.copyOf(syntax.choices);
    }

    /** Whether the entries are all clock times, which must not be split at their colons. */
    public static boolean isClockTimes(Iterable<?> entries) {
        for (Object entry : entries) {
            if (entry instanceof String text
                    && !text.isEmpty()
                    && !CLOCK_TIME.matcher(text).matches()) {
                return false;
            }
        }
        return true;
    }

    /** Splits {@code value:label} at the first colon. A URL with {@code ://} stays whole. */
    public static Choice parseEntry(String entry) {
        int colon = entry.indexOf(':');
        if (colon < 0 || entry.indexOf("://", colon) >= 0) {
            return Choice.of(entry);
        }
        String value = entry.substring(0, colon);
        return colon == entry.length() - 1 ? Choice.of(value) : Choice.of(value, entry.substring(colon + 1));
    }

    private void addAll(Node values, @Nullable String group) {
        if (values instanceof Node.Mapping map) {
            map.entries().forEach(entry -> addLabelled(entry, group));
            return;
        }
        List<Node> items = Nodes.items(values);
        boolean clockTimes = isClockTimes(items.stream().map(Nodes::text).toList());
        for (Node item : items) {
            String text = Nodes.text(item);
            if (text != null) {
                Choice choice = clockTimes ? Choice.of(text) : parseEntry(text);
                choices.add(group == null ? choice : choice.inGroup(group));
            } else if (item instanceof Node.Mapping map) {
                addKeyed(map, group);
            } else {
                report.add(
                        item.place(),
                        "An option is empty or a list.",
                        "Write value, \"value:label\" or {value: ..., label: ...}; quote null and ~.");
            }
        }
    }

    private void addLabelled(Node.Entry entry, @Nullable String group) {
        if (entry.value() instanceof Node.Scalar label) {
            choices.add(new Choice(entry.key(), label.text(), group, false));
        } else {
            addGroup(entry.key(), entry.value(), group);
        }
    }

    private void addGroup(String label, Node values, @Nullable String outer) {
        if (outer != null && !nested) {
            String problem = "The group '" + label + "' stands inside another.";
            report.add(values.place(), problem, "HTML has one level of groups: move it out, or use a tree.");
        } else {
            addAll(values, outer == null ? label : outer + PATH_SEPARATOR + label);
        }
    }

    private void addKeyed(Node.Mapping map, @Nullable String group) {
        Map<String, Node> keys = new HashMap<>();
        for (Node.Entry entry : map.entries()) {
            if (KEYS.contains(Spelling.normalize(entry.key()))) {
                keys.put(Spelling.normalize(entry.key()), entry.value());
            } else if (map.entries().size() == 1 && !Spelling.isTypoOf(entry.key(), KEYS)) {
                // "- NO: Norway", with a space after the colon.
                addLabelled(entry, group);
                return;
            } else {
                String problem = "Unknown key '" + entry.key() + "' in an option.";
                report.add(entry.place(), problem, Spelling.suggest(entry.key(), KEYS));
                return;
            }
        }
        Function<String, @Nullable String> text = key -> keys.containsKey(key) ? Nodes.text(keys.get(key)) : null;
        String value = text.apply("value");
        String ownGroup = text.apply("group");
        Node values = keys.get("values");
        Boolean disabled = Spelling.parseBoolean(Objects.requireNonNullElse(text.apply("disabled"), "false"));
        int first = choices.size();
        if (disabled == null) {
            String problem = "An option's 'disabled' cannot be '" + text.apply("disabled") + "'.";
            report.add(map.place(), problem, "Write true or false.");
        } else if (ownGroup != null && values != null && value == null) {
            addGroup(ownGroup, values, group);
            choices.subList(disabled ? first : choices.size(), choices.size()).replaceAll(Choice::asDisabled);
        } else if (value != null && (values == null || nested)) {
            choices.add(new Choice(value, text.apply("label"), ownGroup != null ? ownGroup : group, disabled));
            if (values != null) {
                addAll(values, value);
            }
        } else {
            report.add(
                    map.place(),
                    "An option has no 'value'.",
                    "Write {value: ..., label: ...} or {group: ..., values: [...]}.");
        }
    }
}
