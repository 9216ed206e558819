package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Node;
import io.github.formdiva.definition.Nodes;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.UniqueKey;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a field's {@code unique} compares. */
record UniqueResolver(
        FormField field, Scope scope, @Nullable Class<?> model, FormEnvironment environment, Mistakes.Reporter report) {

    /** Null where the key is off, or cannot work. */
    @Nullable
    UniqueKey resolve() {
        List<Node.Entry> with = field.keys().entries(Key.UNIQUE);
        if (with.isEmpty() && !field.keys().flag(Key.UNIQUE, false)) {
            return null;
        } else if (!ConditionParser.hasComparableValue(field.kind(), false) || field.isMultiple()) {
            refuse(
                    "'unique' needs one visible value, and not a field of type '" + field.type() + "'.",
                    "Remove it. In rows, write it on one of the row's fields.");
            return null;
        }
        List<String> names =
                with.isEmpty() ? List.of() : Nodes.names(with.get(0).value());
        field.links().isCompared = true;
        return scope.outer() != null ? amongRows(names) : inDatabase(names);
    }

    private UniqueKey amongRows(List<String> names) {
        ConditionParser parser = new ConditionParser(field, Key.UNIQUE, scope, report);
        names.forEach(name -> parser.named(name, field.place(Key.UNIQUE)));
        return new UniqueKey(List.of(), fields(names), null, 0);
    }

    /** Without a field from outside the rows, which is the same for all of them. */
    private List<FormField> fields(List<String> names) {
        return Stream.concat(
                        Stream.of(field),
                        names.stream().map(scope.fields()::get).filter(Objects::nonNull))
                .toList();
    }

    private @Nullable UniqueKey inDatabase(List<String> names) {
        if (model == null || !field.isMapped()) {
            refuse(
                    "'unique' asks the database, but the field is no entity's property.",
                    model == null
                            ? "Name the entity's class in the form's 'model'."
                            : "Remove 'mapped: false', or check it in the handler.");
            return null;
        }
        PropertyPath.Destination end = field.model();
        if (end == null) {
            return null;
        }
        List<Property> way = end.properties();
        int depth = way.size() - 1;
        while (depth >= 0 && !environment.persistence().isEntity(way.get(depth).owner())) {
            depth--;
        }
        if (depth < 0) {
            String problem = "'unique' asks the database, but " + model.getName() + " is no JPA entity.";
            String fix = "Check it in the handler, and call reject(\"" + field.name() + "\", \"unique\", null).";
            if (environment.isApplication()) {
                refuse(problem, fix);
            } else {
                report.missing(field.place(Key.UNIQUE), problem, fix + environment.standaloneHint());
            }
            return null;
        }
        List<PropertyPath> paths = new ArrayList<>(List.of(field.path()));
        names.forEach(name -> paths.add(new PropertyPath(name, environment.beans())));
        for (PropertyPath path : paths) {
            checkColumn(path, model, field.path().steps().subList(0, depth));
        }
        return new UniqueKey(List.copyOf(paths), fields(names), way.get(depth).owner(), depth);
    }

    /** A part of the key need not be a field: the handler may have set it. */
    private void checkColumn(PropertyPath path, Class<?> root, List<String> toEntity) {
        try {
            PropertyPath.Destination end = path.resolve(root);
            List<String> steps = path.steps();
            boolean isColumn = steps.size() > toEntity.size()
                    && steps.subList(0, toEntity.size()).equals(toEntity)
                    && end.properties().size() == steps.size()
                    && !MultiValues.isSeveral(end.type())
                    && end.properties().subList(toEntity.size(), steps.size()).stream()
                            .allMatch(environment.persistence()::isStored);
            if (!isColumn) {
                refuse(
                        "'unique' cannot ask the database for '" + path.text() + "'.",
                        "Name a property that has a column in the same entity.");
            }
        } catch (MissingPropertyException e) {
            MissingProperty missing = MissingProperty.of(e, environment);
            refuse(missing.problem(), missing.fix());
        }
    }

    private void refuse(String problem, String fix) {
        report.add(field.place(Key.UNIQUE), problem, fix);
    }
}
