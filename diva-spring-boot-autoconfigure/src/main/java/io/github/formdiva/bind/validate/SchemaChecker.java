package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.write.DryRun;
import io.github.formdiva.definition.Key;
import io.github.formdiva.model.FormField;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.MultiValues;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.ColumnSize;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyMetadata;
import io.github.formdiva.value.bean.PropertyPath;
import io.github.formdiva.value.bean.SchemaUnavailableException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the real tables would refuse or round, in the values that the setters of a dry run have left. */
record SchemaChecker(DryRun dryRun, BeanIntrospector beans) {

    /** The holders are the properties that lead to the form's or row's object. */
    BoundField check(BoundField field, Object copy, List<Property> holders) {
        PropertyPath.Destination end = field.type().destination();
        if (end == null
                || !field.errors().isEmpty()
                || !field.isChanged()
                || !field.field().kind().showsValue()) {
            return field;
        }
        try {
            InputError error = field.consistsOfRows()
                    ? checkKeys(field)
                    : checkSize(field.field(), copy, ConstraintChecker.joined(holders, end.properties()));
            return error == null ? field : field.withErrors(List.of(error));
        } catch (SchemaUnavailableException e) {
            return field;
        }
    }

    private @Nullable InputError checkSize(FormField field, Object copy, List<Property> path) {
        ColumnSize column = beans.persistence().column(path);
        if (column == null) {
            return null;
        }
        return MultiValues.items(field.path().read(copy)).stream()
                .map(column::check)
                .filter(error -> error != null && !isOverridden(field, error))
                .findFirst()
                .orElse(null);
    }

    /** A key in the definition wins over the model, but no amount of money may be left for the column to round. */
    private static boolean isOverridden(FormField field, InputError error) {
        boolean isAboutScale = error.rule().equals("step") || error.rule().equals("integer");
        return isAboutScale
                && field.kind().amounts() == null
                && field.keys().has(Key.STEP)
                && !field.isFromModel(Key.STEP)
                && !"any".equals(field.keys().text(Key.STEP));
    }

    /** Hibernate inserts, then updates, then deletes. So a unique value cannot pass from one row to another. */
    private @Nullable InputError checkKeys(BoundField field) {
        List<Object> stored = MultiValues.items(field.stored());
        if (!field.type().isEntity()) {
            return null;
        }
        for (List<String> key : beans.persistence().uniqueKeys(field.type().item())) {
            // The handler may still fill any other property, such as a position.
            if (!key.stream().allMatch(name -> field.field().rowFields().find(name) != null || isOwner(field, name))) {
                continue;
            }
            InputError error = checkKey(
                    key.stream().map(name -> new PropertyPath(name, beans)).toList(), stored, field);
            if (error != null) {
                return error;
            }
        }
        return null;
    }

    private static boolean isOwner(BoundField rows, String property) {
        PropertyMetadata.Inverse side =
                Objects.requireNonNull(rows.type().destination()).metadata().inverse();
        return side != null && side.mappedBy().equals(property);
    }

    /** No row may take a key before its holder gives it up. A list is updated in its order, and a set in any. */
    private @Nullable InputError checkKey(List<PropertyPath> key, List<Object> stored, BoundField field) {
        Map<List<Object>, Integer> holders = new HashMap<>();
        IntStream.range(0, stored.size()).forEach(i -> holders.put(values(key, stored.get(i)), i));
        IdentityHashMap<Object, List<Object>> after = new IdentityHashMap<>();
        List<List<Object>> inserted = new ArrayList<>();
        for (BoundForm row : field.rows()) {
            Object copy = row.isIgnored() ? null : dryRun.copyOf(row);
            Object target = row.target();
            if (target != null) {
                after.put(target, values(key, copy == null ? target : copy));
            } else if (copy != null) {
                inserted.add(values(key, copy));
            }
        }
        List<List<Object>> all = Stream.concat(after.values().stream(), inserted.stream())
                .filter(values -> !values.isEmpty())
                .toList();
        if (Set.copyOf(all).size() < all.size()) {
            return InputError.of("row.same");
        }
        holders.entrySet()
                .removeIf(holder ->
                        holder.getKey().isEmpty() || holder.getKey().equals(after.get(stored.get(holder.getValue()))));
        boolean isReused = inserted.stream().anyMatch(holders::containsKey)
                || IntStream.range(0, stored.size()).anyMatch(taker -> {
                    Integer giver = holders.get(after.get(stored.get(taker)));
                    return giver != null
                            && (giver > taker
                                    || !after.containsKey(stored.get(giver))
                                    || field.stored() instanceof Set<?>);
                });
        return isReused ? InputError.of("row.reused") : null;
    }

    /** Empty if one is null, since such a key collides with none. */
    private List<Object> values(List<PropertyPath> paths, Object row) {
        List<Object> values = new ArrayList<>();
        for (PropertyPath path : paths) {
            Object value = path.read(row);
            if (value != null && beans.persistence().isEntity(value.getClass())) {
                // The rows of a new object all refer to the same copy of it.
                value = Objects.requireNonNullElse(beans.persistence().idOf(value), value);
            }
            if (value == null) {
                return List.of();
            }
            values.add(value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
        }
        return values;
    }
}
