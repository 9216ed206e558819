package io.github.formdiva.definition;

import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.model.Operator;
import io.github.formdiva.theme.Themes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the JSON Schema of form files from the table of keys and the widgets' own keys. */
final class FormSchema {

    private static final List<String> SCALAR = List.of("string", "number", "boolean", "null");

    private final List<Widget> widgets;

    FormSchema(List<Widget> widgets) {
        this.widgets = widgets;
    }

    Map<String, Object> tree() {
        var listsFields = Stream.of(Key.FIELDS, Key.HIDDEN, Key.STEPS, Key.EXTENDS)
                .flatMap(key -> key.spellings().stream())
                .map(word -> has(word, map("type", List.of("array", "string"))))
                .toList();
        return map(
                "$schema", "http://json-schema.org/draft-07/schema#",
                "title", "Diva form file",
                "description", "Forms by name, or the keys of one form",
                "type", List.of("object", "null"),
                "if", map("anyOf", listsFields),
                "then", ref("form"),
                "else", map("additionalProperties", ref("form")),
                "definitions", definitions());
    }

    private Map<String, Object> definitions() {
        var texts = map("type", List.of("array", "string", "number", "boolean", "null"), "items", ref("text"));
        var option = map(
                "type", List.of("object", "string", "number", "boolean"),
                "properties",
                        map(
                                "value",
                                ref("text"),
                                "label",
                                ref("text"),
                                "disabled",
                                ref("flag"),
                                "group",
                                ref("text"),
                                "values",
                                ref("options")));
        return map(
                "form",
                map(
                        "type",
                        "object",
                        "properties",
                        properties(Key.In.FORM),
                        "propertyNames",
                        names(spellings(Key.In.FORM))),
                "field",
                map(
                        "type",
                        List.of("object", "string", "number", "boolean"),
                        "properties",
                        fieldProperties(),
                        "allOf",
                        keysByType()),
                "commonKey",
                names(spellings(Key.In.FIELD)),
                "text",
                map("type", SCALAR),
                "flag",
                map(
                        "anyOf",
                        List.of(
                                map("type", List.of("boolean", "null")),
                                map("enum", List.of(0, 1)),
                                map(
                                        "type",
                                        "string",
                                        "pattern",
                                        pattern(List.of("true", "false", "yes", "no", "on", "off", "1", "0"))))),
                "count",
                map("type", List.of("integer", "string", "null"), "minimum", 0, "pattern", "^[0-9]+$"),
                "texts",
                texts,
                "names",
                ref("texts"),
                "map",
                map("type", List.of("object", "null"), "additionalProperties", ref("texts")),
                "condition",
                condition(),
                "conditionsByName",
                map("type", List.of("object", "null"), "additionalProperties", ref("condition")),
                "conditions",
                map(
                        "anyOf",
                        List.of(
                                ref("conditionsByName"),
                                map("type", "array", "minItems", 1, "items", ref("conditionsByName")))),
                "unique",
                map("anyOf", List.of(ref("flag"), only("with", ref("names")))),
                "options",
                map("items", option),
                "fields",
                map("type", List.of("array", "string", "null"), "items", ref("field")),
                "overrides",
                map(
                        "type",
                        List.of("object", "null"),
                        "additionalProperties",
                        map("type", "object", "allOf", List.of(ref("field")))));
    }

    private static Map<String, Object> condition() {
        var operators = new LinkedHashMap<String, Object>();
        for (Operator operator : Operator.values()) {
            operators.put(
                    pattern(List.of(operator.word())),
                    map("anyOf", List.of(ref(operator.isOrdering() ? "text" : "texts"), only("field", ref("text")))));
        }
        return map(
                "anyOf",
                List.of(
                        ref("texts"),
                        map(
                                "type",
                                "object",
                                "minProperties",
                                1,
                                "patternProperties",
                                operators,
                                "additionalProperties",
                                false)));
    }

    /** A map with this one key. */
    private static Map<String, Object> only(String key, Map<String, Object> value) {
        return map(
                "type",
                "object",
                "minProperties",
                1,
                "propertyNames",
                names(List.of(key)),
                "additionalProperties",
                value);
    }

    private Map<String, Object> properties(Key.In where) {
        var properties = new LinkedHashMap<String, Object>();
        Arrays.stream(Key.values()).filter(key -> key.isIn(where)).forEach(key -> {
            // In this draft, a reference hides whatever stands beside it.
            var property = map(
                    "description",
                    key.description(),
                    "allOf",
                    List.of(ref(key.shape().name().toLowerCase(Locale.ROOT))));
            var examples = switch (key) {
                case TYPE -> List.copyOf(keysOfTypes().keySet());
                case THEME -> Themes.builtIn().map(Theme::name).toList();
                case METHOD -> List.of("post", "get");
                default -> List.of();
            };
            if (!examples.isEmpty()) {
                property.put("examples", examples);
            }
            key.spellings().forEach(spelling -> properties.put(spelling, property));
        });
        return properties;
    }

    private Map<String, Object> fieldProperties() {
        var properties = properties(Key.In.FIELD);
        for (String key : widgetKeys()) {
            var types = widgets.stream()
                    .filter(widget -> widget.keys().contains(key))
                    .map(Widget::type)
                    .distinct()
                    .sorted();
            properties.putIfAbsent(
                    key, map("description", types.collect(Collectors.joining(", ", "For the type ", ""))));
        }
        return properties;
    }

    /** A type that is not listed may be the application's own, with any keys. Without one, the model chooses it. */
    private List<Object> keysByType() {
        var typesByKeys = new LinkedHashMap<Set<String>, List<String>>();
        keysOfTypes()
                .forEach((type, keys) -> typesByKeys
                        .computeIfAbsent(keys, same -> new ArrayList<>())
                        .add(type));
        var rules = new ArrayList<Object>();
        rules.add(map("if", map("not", typed(map())), "then", allowing(widgetKeys())));
        typesByKeys.forEach((keys, types) -> rules.add(map("if", typed(map("enum", types)), "then", allowing(keys))));
        return rules;
    }

    private Map<String, Set<String>> keysOfTypes() {
        var keys = new TreeMap<String, Set<String>>();
        for (Widget widget : widgets) {
            Stream.concat(Stream.of(widget.type()), widget.aliases().stream())
                    .forEach(type ->
                            keys.computeIfAbsent(type, same -> new TreeSet<>()).addAll(widget.keys()));
        }
        return keys;
    }

    private Set<String> widgetKeys() {
        return widgets.stream()
                .flatMap(widget -> widget.keys().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Map<String, Object> typed(Map<String, Object> type) {
        return map(
                "anyOf",
                Key.TYPE.spellings().stream().map(word -> has(word, type)).toList());
    }

    private static Map<String, Object> allowing(Set<String> own) {
        return map(
                "propertyNames",
                own.isEmpty() ? ref("commonKey") : map("anyOf", List.of(ref("commonKey"), names(own))));
    }

    private static List<String> spellings(Key.In where) {
        return Arrays.stream(Key.values())
                .filter(key -> key.isIn(where))
                .flatMap(key -> key.spellings().stream())
                .toList();
    }

    private static Map<String, Object> names(Collection<String> words) {
        return map("pattern", pattern(words), "patternErrorMessage", "Unknown key");
    }

    /** The words in any letter case and spelling. A schema's patterns take no flags. */
    private static String pattern(Collection<String> words) {
        return words.stream()
                .map(word -> word.replace("neworder", "new_order")
                        .replace("newhidden", "new_hidden")
                        .replace("length", "_length"))
                .map(word -> Pattern.compile("[a-z]")
                        .matcher(word)
                        .replaceAll(
                                letter -> "[" + letter.group() + letter.group().toUpperCase(Locale.ROOT) + "]"))
                .map(word -> word.replace("_", "[-_]?"))
                .collect(Collectors.joining("|", "^(", ")$"));
    }

    private static Map<String, Object> has(String key, Map<String, Object> value) {
        return map("required", List.of(key), "properties", map(key, value));
    }

    private static Map<String, Object> ref(String name) {
        return map("$ref", "#/definitions/" + name);
    }

    private static Map<String, Object> map(Object... keysAndValues) {
        var map = new LinkedHashMap<String, Object>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
