package io.github.formdiva.model.resolve;

import io.github.formdiva.Choice;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.Condition;
import io.github.formdiva.model.Conditions;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Operator;
import io.github.formdiva.model.kind.Kind;
import io.github.formdiva.model.rule.RelativeTime;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.Temporals;
import io.github.formdiva.value.WireParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one of a field's keys that name other fields, and reports the rules that cannot work. */
record ConditionParser(FormField owner, Key key, Scope scope, Mistakes.Reporter report) {

    /** A map of names to conditions, or a list of such maps. */
    Conditions alternatives(Node node) {
        List<Node> maps = node instanceof Node.Sequence list ? list.items() : List.of(node);
        List<List<Condition>> alternatives = new ArrayList<>();
        for (Node map : maps) {
            if (key == Key.REQUIRED_WHEN && Nodes.entries(map).isEmpty()) {
                report.add(
                        owner.place(key),
                        "'required_when' has no condition.",
                        "Name a field, or write required: true.");
            }
            List<Condition> all = new ArrayList<>();
            for (Node.Entry entry : Nodes.entries(map)) {
                FormField field = named(entry.key(), entry.place());
                if (field != null) {
                    all.addAll(conditions(field, entry));
                }
            }
            alternatives.add(List.copyOf(all));
        }
        return new Conditions(List.copyOf(alternatives));
    }

    /** The field of this name, if the key can depend on it. Only the server judges a {@code must}, so that may read a password. */
    @Nullable
    FormField named(String name, Place place) {
        FormField other = scope.find(name, place, report);
        if (other == null) {
            return null;
        } else if (!hasComparableValue(other.kind(), key == Key.MUST)) {
            String problem = "Nothing can depend on '" + name + "', which has the type '" + other.type() + "'.";
            report.add(place, problem, "Name a field with a visible value.");
            return null;
        } else if (other.equals(owner) && (key == Key.MUST || key == Key.REQUIRED_WHEN)) {
            report.add(place, "'" + key.word() + "' names the field itself.", "Name another field.");
            return null;
        }
        other.links().isCompared = true;
        return other;
    }

    static boolean hasComparableValue(Kind kind, boolean mayBeSecret) {
        return kind.hasOwnValue()
                && kind.hasProperty()
                && (kind.showsValue() || (mayBeSecret && !kind.appearance().needsMultipart()));
    }

    /** What the entry's value asks of the field: a value, a list or null, or a map of operators. */
    List<Condition> conditions(FormField field, Node.Entry entry) {
        if (Nodes.isTexts(entry.value())) {
            return List.of(key == Key.SHOW_WHEN ? asWritten(field, entry) : withTexts(field, Operator.EQ, entry));
        } else if (Nodes.entries(entry.value()).isEmpty()) {
            report.wrongValue(entry, "a value, a list of values, or operators as in {ge: 1, lt: 5}");
        }
        return Nodes.entries(entry.value()).stream()
                .map(comparison -> comparison(field, comparison))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A bare value in {@code show_when} is compared as the control spells it, and may be one that it cannot hold. */
    private Condition asWritten(FormField field, Node.Entry entry) {
        List<String> texts = Nodes.isNull(entry.value()) ? List.of("") : Nodes.texts(entry.value());
        return condition(field, Operator.EQ, field.kind().syntax().or(Syntax.TEXT), texts, entry.place());
    }

    private @Nullable Condition comparison(FormField field, Node.Entry entry) {
        String word = Spelling.normalize(entry.key());
        Operator operator = Stream.of(Operator.values())
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElse(null);
        if (operator == null) {
            String fix = word.equals("field")
                    ? "Put an operator before it, as in {eq: {field: name}}."
                    : "Write eq, not, gt, ge, lt or le.";
            report.add(entry.place(), "Unknown operator '" + entry.key() + "'.", fix);
            return null;
        } else if (operator.isOrdering() && !hasOrder(field, entry)) {
            return null;
        }
        List<Node.Entry> inside = Nodes.entries(entry.value());
        String name =
                inside.size() == 1 && Spelling.normalize(inside.get(0).key()).equals("field")
                        ? Nodes.text(inside.get(0).value())
                        : null;
        if (name != null) {
            return withField(field, operator, name, entry);
        } else if (operator.isOrdering() ? Nodes.text(entry.value()) == null : !Nodes.isTexts(entry.value())) {
            report.wrongValue(
                    entry, (operator.isOrdering() ? "one value" : "a value, a list, null") + " or {field: name}");
            return null;
        }
        return withTexts(field, operator, entry);
    }

    private boolean hasOrder(FormField field, Node.Entry entry) {
        boolean hasOrder = !field.isMultiple() && scale(field, true).isMeasured();
        if (!hasOrder) {
            String what = field.isMultiple() ? "holds several values" : "has the type '" + field.type() + "'";
            report.add(
                    entry.place(),
                    "'" + entry.key() + "' needs a number, date or time, but '" + field.name() + "' " + what + ".",
                    "Use eq or not, or give '" + field.name() + "' a type such as number or date.");
        }
        return hasOrder;
    }

    private @Nullable Condition withField(FormField field, Operator operator, String name, Node.Entry entry) {
        FormField other = named(name, entry.place());
        if (other == null || (operator.isOrdering() && !hasOrder(other, entry))) {
            return null;
        }
        Syntax one = scale(field, operator.isOrdering());
        Syntax two = scale(other, operator.isOrdering());
        if (one.isMeasured() && two.isMeasured() && one != two) {
            String problem = "'" + field.name() + "' is a " + one.code() + ", and cannot be compared with '" + name
                    + "', which is a " + two.code() + ".";
            report.add(entry.place(), problem, "Give both the same type.");
            return null;
        }
        return new Condition(field, operator, one.or(two), List.of(), false, other);
    }

    private Condition withTexts(FormField field, Operator operator, Node.Entry entry) {
        List<Node> items = entry.value() instanceof Node.Sequence list ? list.items() : List.of(entry.value());
        List<String> texts = items.stream()
                .map(item -> Objects.requireNonNullElse(Nodes.text(item), ""))
                .toList();
        Syntax syntax = scale(field, operator.isOrdering());
        for (String text : texts) {
            boolean fits = (text.isEmpty() && !operator.isOrdering())
                    || (syntax.isMeasured()
                            ? syntax.measure(text) != null || RelativeTime.parse(text, syntax) != null
                            : field.kind().correctionHint(text) == null);
            if (!fits) {
                String fix = scope.fields().containsKey(text)
                        ? "To compare with that field, write {field: " + text + "}."
                        : syntax.isMeasured()
                                ? RelativeTime.hint(syntax)
                                : field.kind().correctionHint(text);
                report.add(entry.place(), neverIs(field, text), String.valueOf(fix));
            }
        }
        return condition(field, operator, syntax, texts, entry.place());
    }

    private Condition condition(FormField field, Operator operator, Syntax syntax, List<String> texts, Place place) {
        if (field.modelItemType().isEnum() && field.options().value() == null) {
            List<String> known = FieldChecks.constantNames(field.modelItemType());
            texts.stream()
                    .filter(text -> !text.isEmpty() && !known.contains(text))
                    .forEach(text -> report.add(place, neverIs(field, text), Spelling.suggest(text, known)));
        }
        boolean isRelative = texts.stream().anyMatch(text -> RelativeTime.parse(text, syntax) != null);
        return new Condition(field, operator, syntax, field.kind().conditionTexts(texts), isRelative, null);
    }

    private static String neverIs(FormField field, String text) {
        return "The field '" + field.name() + "' can never be '" + text + "'.";
    }

    /** What the field's values are: by its type, else its property, else, to put them in order, its options. */
    private static Syntax scale(FormField field, boolean isOrdering) {
        Syntax own = field.kind().syntax();
        Class<?> type = field.modelItemType();
        if (own.isMeasured()) {
            return own;
        } else if (!field.kind().showsValue()
                || (own.isYesOrNo() && !field.kind().hasOptions())) {
            return Syntax.TEXT;
        } else if (WireParser.isWhole(type) || WireParser.isFractional(type)) {
            return Syntax.NUMBER;
        }
        List<Choice> options = field.options().choices();
        boolean offersNumbers = isOrdering
                && type == Object.class
                && !options.isEmpty()
                && options.stream()
                        .map(option -> option.value().toString())
                        .allMatch(text -> text.isEmpty() || Syntax.NUMBER.measure(text) != null);
        return offersNumbers ? Syntax.NUMBER : Objects.requireNonNullElse(Temporals.syntaxOf(type), Syntax.TEXT);
    }
}
