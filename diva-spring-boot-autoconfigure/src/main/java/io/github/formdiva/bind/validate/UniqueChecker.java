package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.UniqueKey;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.WireFormat;
import io.github.formdiva.value.WireText;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.PropertyPath;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code unique}: in the database for the form's own fields, and among the rows for those inside.
 *
 * @param isWhole false for a step or a live check, where a key with a later step's field waits
 */
record UniqueChecker(Predicate<BoundField> selected, boolean isWhole) {

    private static final InputError REPEATED = InputError.of("unique.rows");

    /** The copy is the dry run's of the form, or null. */
    BoundForm check(BoundForm form, @Nullable Object copy) {
        return form.map(field ->
                isTaken(field, form, copy) ? field.withErrors(List.of(InputError.of("unique"))) : checkRows(field));
    }

    private boolean isTaken(BoundField field, BoundForm form, @Nullable Object copy) {
        UniqueKey key = field.field().links().unique;
        Class<?> entity = key == null ? null : key.entity();
        if (key == null
                || entity == null
                || !selected.test(field)
                || !counts(field.field(), key, form)
                || !canMend(field, key, form)) {
            return false;
        }
        Steps steps = form.context().form().steps();
        if (!isWhole && steps != null && key.fields().stream().anyMatch(part -> steps.isLater(part, field.field()))) {
            return false;
        }
        Persistence persistence = form.context().environment().persistence();
        Object target = form.target();
        Object own = target == null ? null : field.field().path().read(target, key.depth());
        boolean isStandIn = own != null && !persistence.isEntity(own.getClass());
        if (isStandIn && !isChanged(key, form)) {
            // A stand-in for the entity, such as a map, has no id by which to leave its own row out.
            return false;
        }
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (PropertyPath path : key.paths()) {
            Object value = valueOf(path, form, copy);
            if (value == null
                    ? values.isEmpty()
                    : persistence.isEntity(value.getClass()) && persistence.idOf(value) == null) {
                return false;
            }
            values.put(
                    String.join(
                            ".", path.steps().subList(key.depth(), path.steps().size())),
                    value);
        }
        return persistence.isTaken(entity, values, own == null || isStandIn ? null : persistence.idOf(own));
    }

    /** As a setter leaves it, which may have put it in lower case. An entity is the real one, which a query can take. */
    private static @Nullable Object valueOf(PropertyPath path, BoundForm form, @Nullable Object copy) {
        FormField field = form.stored().fields().find(path.text());
        Object target = form.target();
        Object posted = field != null && field.isMapped()
                ? form.loaded(form.field(field)).value()
                : target == null ? null : path.read(target);
        boolean isEntity =
                posted != null && form.context().environment().persistence().isEntity(posted.getClass());
        return copy == null || isEntity ? posted : path.read(copy);
    }

    /** Whether the field has a value, and no part of its key an error. */
    private static boolean counts(FormField field, UniqueKey key, BoundForm form) {
        return !texts(form.field(field)).isEmpty()
                && parts(key, form).allMatch(part -> part.errors().isEmpty());
    }

    /** Where the field itself is fixed, the user can still undo a change to another part. */
    private static boolean canMend(BoundField field, UniqueKey key, BoundForm form) {
        return field.is(BoundField.Status.EDITABLE) || isChanged(key, form);
    }

    private static boolean isChanged(UniqueKey key, BoundForm form) {
        return parts(key, form).anyMatch(BoundField::isChanged);
    }

    private static List<String> texts(BoundField field) {
        return field.field().kind().comparable(field.state().effectiveTexts()).stream()
                .filter(text -> !text.isBlank())
                .toList();
    }

    private static Stream<BoundField> parts(UniqueKey key, BoundForm form) {
        return key.fields().stream().map(form::field);
    }

    private static BoundField checkRows(BoundField field) {
        if (field.rows().isEmpty()) {
            return field;
        }
        BoundField checked = field.mapRows(row -> row.map(UniqueChecker::checkRows));
        for (FormField cell : field.field().rowFields().all()) {
            UniqueKey key = cell.links().unique;
            checked = key == null ? checked : checkColumn(checked, cell, key);
        }
        return checked;
    }

    /** A row that had the value before keeps it, and else the first one does. */
    private static BoundField checkColumn(BoundField rows, FormField cell, UniqueKey key) {
        Predicate<BoundForm> counts = row -> !row.isIgnored() && counts(cell, key, row);
        Predicate<BoundForm> isAsStored = row -> row.target() != null && !isChanged(key, row);
        Set<List<Object>> stored = new HashSet<>();
        rows.rows().stream().filter(counts.and(isAsStored)).forEach(row -> stored.add(values(key, row)));
        Set<List<Object>> seen = new HashSet<>();
        BoundField checked = rows.mapRows(row -> {
            if (!counts.test(row)) {
                return row;
            }
            List<Object> values = values(key, row);
            boolean isRepeated = (!isAsStored.test(row) && stored.contains(values)) || !seen.add(values);
            return isRepeated
                    ? row.map(field -> field.field().equals(cell) && canMend(field, key, row)
                            ? field.withErrors(List.of(REPEATED))
                            : field)
                    : row;
        });
        // The table's own key has found the same rows, and cannot say which they are.
        return checked.rows().stream().anyMatch(row -> row.field(cell).errors().contains(REPEATED))
                ? checked.withErrors(checked.errors().stream()
                        .filter(error -> !error.code().equals("row.same"))
                        .toList())
                : checked;
    }

    private static List<Object> values(UniqueKey key, BoundForm row) {
        return parts(key, row).map(UniqueChecker::comparable).toList();
    }

    /** Numbers, dates and times by their value, and all else by its text. */
    private static Object comparable(BoundField field) {
        Syntax syntax = field.field().kind().syntax();
        List<String> texts = texts(field);
        BigDecimal measure = field.value() instanceof Number number
                ? WireText.number(WireFormat.number(number))
                : syntax.isMeasured() && texts.size() == 1 ? syntax.measure(texts.get(0)) : null;
        return measure != null ? measure.stripTrailingZeros() : Set.copyOf(texts);
    }
}
