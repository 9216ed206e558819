package io.github.formdiva.model.resolve;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.OptionParser;
import io.github.formdiva.definition.Place;
import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.AllAggregates;
import io.github.formdiva.model.AllEntities;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.OptionSource;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds where a field's options come from: {@code values}, the model's enum, a bean or the database. */
record OptionSourceResolver(
        Keys keys,
        PropertyPath.@Nullable Destination model,
        boolean isAssociation,
        Place place,
        FormEnvironment environment,
        Mistakes.Reporter report) {

    /** The options of {@code values}, or else the constants of the model's enum. */
    List<Choice> choices(boolean nested) {
        Node values = keys.node(Key.VALUES);
        Class<?> type = model != null ? model.itemType() : Object.class;
        if (!type.isEnum()) {
            return values == null ? List.of() : OptionParser.parse(values, nested, report);
        }
        Map<String, Object> constants = new LinkedHashMap<>();
        Arrays.stream(type.getEnumConstants())
                .forEach(constant -> constants.put(((Enum<?>) constant).name(), constant));
        if (values == null) {
            return constants.values().stream().map(Choice::of).toList();
        }
        return OptionParser.parse(values, nested, report).stream()
                .map(choice -> {
                    Object value = constants.getOrDefault(choice.value().toString(), choice.value());
                    return new Choice(value, choice.label(), choice.group(), choice.disabled());
                })
                .toList();
    }

    OptionSource source(List<Choice> choices) {
        Supplier<ChoiceSource> bean = bean();
        boolean isDeclared = bean != null || keys.has(Key.VALUES) || !choices.isEmpty();
        return new OptionSource(choices, bean, path(Key.CHOICE_LABEL), valuePath(), isDeclared, isAssociation);
    }

    private @Nullable Supplier<ChoiceSource> bean() {
        String name = keys.text(Key.CHOICES);
        if (name == null) {
            return null;
        } else if (Spelling.normalize(name).equals("all")) {
            return allEntities();
        }
        Map<String, Supplier<ChoiceSource>> beans = environment.choiceSources();
        Supplier<ChoiceSource> source = beans.containsKey(name)
                ? beans.get(name)
                : beans.entrySet().stream()
                        .filter(bean -> Spelling.normalize(bean.getKey()).equals(Spelling.normalize(name)))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
        if (source == null) {
            String fix = beans.isEmpty()
                    ? "Declare a ChoiceSource bean of that name."
                    : Spelling.suggest(name, beans.keySet());
            String problem = "There is no ChoiceSource bean '" + name + "'.";
            report.missing(keys.place(Key.CHOICES, place), problem, fix + environment.standaloneHint());
        }
        return source;
    }

    private @Nullable Supplier<ChoiceSource> allEntities() {
        String label = keys.text(Key.CHOICE_LABEL);
        Place where = keys.place(Key.CHOICES, place);
        if (model != null && model.itemType().isEnum()) {
            return null;
        } else if (model == null || !(isAssociation || isReference(model))) {
            boolean lacksJpa = Persistence.NONE.equals(environment.persistence()) && environment.isApplication();
            report.missing(
                    where,
                    "'choices: all' needs a 'model' in which the field is a JPA association or an AggregateReference.",
                    (lacksJpa ? "Add spring-boot-starter-data-jpa" : "Give the form a 'model'")
                            + ", or name a ChoiceSource bean." + environment.standaloneHint());
            return null;
        } else if (label == null) {
            report.add(where, "Entity options need a label.", "Add 'choice_label' with the property that names them.");
            return null;
        }
        ChoiceSource all = isReference(model)
                ? new AllAggregates(
                        optionType(model),
                        new PropertyPath(label, environment.beans()),
                        environment.persistence().aggregates())
                : new AllEntities(model.itemType(), label, environment.parser());
        return () -> all;
    }

    private boolean isReference(PropertyPath.Destination end) {
        return environment.persistence().aggregates().isReference(end.itemType());
    }

    private Class<?> optionType(PropertyPath.Destination end) {
        return isReference(end) ? end.itemArgument(0) : end.itemType();
    }

    /** A reference holds nothing but the id, so no other property can stand for it. */
    private @Nullable PropertyPath valuePath() {
        PropertyPath path = path(Key.CHOICE_VALUE);
        if (path == null || model == null || !isReference(model)) {
            return path;
        }
        Property property = environment.beans().find(optionType(model), path.text());
        if (property == null
                || environment.beans().metadata(property).identity() != PropertyMetadata.Identity.UNMARKED_ID) {
            report.add(
                    keys.place(Key.CHOICE_VALUE, place),
                    "An AggregateReference is always posted as its id.",
                    "Remove 'choice_value'.");
        }
        return null;
    }

    private @Nullable PropertyPath path(Key key) {
        String name = keys.text(key);
        PropertyPath path = name == null ? null : new PropertyPath(name, environment.beans());
        if (path != null && model != null && isAssociation) {
            try {
                path.resolve(optionType(model));
            } catch (MissingPropertyException e) {
                MissingProperty missing = MissingProperty.of(e, environment);
                report.add(keys.place(key, place), missing.problem(), missing.fix());
            }
        }
        return path;
    }
}
