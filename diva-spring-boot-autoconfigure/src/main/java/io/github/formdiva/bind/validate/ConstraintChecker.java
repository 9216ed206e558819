package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundField.Status;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.write.DryRun;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.TypeCheck;
import io.github.formdiva.value.bean.BeanIntrospector;
import io.github.formdiva.value.bean.BeanValidation.Violation;
import io.github.formdiva.value.bean.MapKeys;
import io.github.formdiva.value.bean.Persistence;
import io.github.formdiva.value.bean.Property;
import io.github.formdiva.value.bean.PropertyPath;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Runs Bean Validation on a dry run's copies, and gives each violation to its field or to the form. */
final class ConstraintChecker {

    private final DryRun dryRun;
    private final BeanIntrospector beans;
    private final Predicate<BoundField> selected;
    private final boolean isWhole;
    private final List<InputError> globalErrors = new ArrayList<>(0);
    private boolean validatorFailed;

    /** The form with its fields' errors, and the violations that belong to no field. */
    record Result(BoundForm form, List<InputError> globalErrors) {}

    /** One object to check, with the names of its properties that the user can change, and a path that ends in it. */
    private record Subject(
            Object bean,
            List<String> properties,
            @Nullable Class<?> group,
            @Nullable PropertyPath path) {}

    ConstraintChecker(DryRun dryRun, BeanIntrospector beans, Predicate<BoundField> selected, boolean isWhole) {
        this.dryRun = dryRun;
        this.beans = beans;
        this.selected = selected;
        this.isWhole = isWhole;
    }

    Result check(BoundForm form) {
        BoundForm checked = checkFields(form, List.of());
        if (dryRun.hasConstructorFailed() || validatorFailed) {
            // A field's error is the likely cause, and says more.
            boolean isExplained =
                    !checked.locate(field -> !field.errors().isEmpty()).isEmpty();
            return new Result(checked, isExplained ? List.of() : List.of(InputError.INVALID_FORM));
        }
        // With a value missing from the copy, the class's constraints judged something that nobody posted.
        boolean isIncomplete = !globalErrors.isEmpty()
                && !checked.locate(field -> field.is(Status.BINDING_FAILED)).isEmpty();
        return new Result(checked, isIncomplete ? List.of() : globalErrors);
    }

    /** The holders are the properties that lead to a row. */
    private BoundForm checkFields(BoundForm form, List<Property> holders) {
        Object copy = dryRun.copyOf(form);
        BoundField[] fields = new BoundField[form.fields().size()];
        Map<String, Subject> subjects = new LinkedHashMap<>();
        Subject root = copy == null || TypeCheck.MAP.matches(copy)
                ? null
                : new Subject(copy, new ArrayList<>(form.fields().size()), beans.group(holders), null);
        boolean mayBeStored =
                copy != null && (beans.persistence().isPersistent(copy.getClass()) || dryRun.hasEntities());
        for (int i = 0; i < form.fields().size(); i++) {
            BoundField field = dryRun.withSetterError(form.fields().get(i));
            if (isChecked(field)) {
                PropertyPath path = field.field().path();
                Subject subject =
                        root != null && path.steps().size() == 1 ? root : subjectOf(field, copy, holders, subjects);
                if (subject != null) {
                    subject.properties().add(path.steps().get(path.steps().size() - 1));
                } else {
                    field = checkEntry(checkValue(field, holders), copy, holders);
                }
                if (copy != null && mayBeStored) {
                    field = new SchemaChecker(dryRun, beans).check(field, copy, holders);
                }
            }
            fields[i] = field.rows().isEmpty() ? field : checkRows(field, holders);
        }
        if (root != null) {
            check(root, "", form, fields);
        }
        subjects.forEach((path, subject) -> check(subject, path, form, fields));
        return form.withFields(fields);
    }

    private BoundField checkRows(BoundField field, List<Property> holders) {
        PropertyPath.Destination end = field.type().destination();
        List<Property> outer = end == null ? List.of() : joined(holders, end.properties());
        return field.mapRows(row ->
                row.fields().stream().anyMatch(cell -> cell.is(Status.EDITABLE)) ? checkFields(row, outer) : row);
    }

    static List<Property> joined(List<Property> outer, List<Property> inner) {
        return Stream.concat(outer.stream(), inner.stream()).toList();
    }

    private @Nullable Class<?> groupOf(BoundField field, List<Property> holders) {
        PropertyPath.Destination end = field.type().destination();
        return end == null ? null : beans.group(joined(holders, end.holders()));
    }

    /** A stored password is a hash, to which the rules for a typed one do not apply. */
    private boolean isChecked(BoundField field) {
        return field.is(Status.EDITABLE)
                && field.field().isMapped()
                && !field.is(Status.BINDING_FAILED)
                && !field.is(Status.UNSTORED_FILE)
                && (field.is(Status.DIRTY) || !field.state().has(FieldState.Flag.SECRET_STORED))
                && !(field.consistsOfRows() && dryRun.hasConstructorFailed())
                && selected.test(field);
    }

    /** The object that a nested path ends in, kept by the path that leads to it; null when there is none. */
    private @Nullable Subject subjectOf(
            BoundField field, @Nullable Object copy, List<Property> holders, Map<String, Subject> subjects) {
        PropertyPath path = field.field().path();
        Object owner = copy == null ? null : path.ownerIn(copy);
        if (owner == null) {
            return null;
        }
        String last = path.steps().get(path.steps().size() - 1);
        String lead = path.text().substring(0, path.text().lastIndexOf(last));
        // A proxy's own fields are empty.
        return subjects.computeIfAbsent(
                lead,
                key -> new Subject(
                        dryRun.withPostedValues(beans.persistence().unwrap(owner)),
                        new ArrayList<>(),
                        groupOf(field, holders),
                        path));
    }

    /** Where no object could be made to hold the value. */
    private BoundField checkValue(BoundField field, List<Property> holders) {
        Property property = field.type().property();
        Object value = field.value();
        BoundField checked = field;
        if (property != null
                && !field.consistsOfRows()
                && ClassUtils.isAssignableValue(property.type().toClass(), value)) {
            for (Violation violation : run(() ->
                    beans.validation().checkValue(property.owner(), property.name(), value, groupOf(field, holders)))) {
                checked = ViolationMerger.merge(checked, violation);
            }
        }
        return checked;
    }

    /** An entry of a map or list, such as {@code stock[NEW]}, has its constraints on the property that holds it. */
    private BoundField checkEntry(BoundField field, @Nullable Object copy, List<Property> holders) {
        PropertyPath.Destination end = field.type().destination();
        if (copy == null
                || end == null
                || end.property() != null
                || end.holders().isEmpty()) {
            return field;
        }
        PropertyPath path = field.field().path();
        int last = path.steps().size() - 1;
        Property holder = end.holders().get(end.holders().size() - 1);
        Object all = last > 0 && holder.name().equals(path.steps().get(last - 1)) ? path.read(copy, last) : null;
        Object alone = all instanceof List<?> ? Collections.singletonList(path.read(copy)) : null;
        if (all instanceof Map<?, ?> map) {
            Object key = MapKeys.find(map, path.steps().get(last), beans.persistence());
            alone = key == null ? null : Collections.singletonMap(key, map.get(key));
        }
        if (alone == null) {
            return field;
        }
        Class<?> group = beans.group(
                joined(holders, end.holders().subList(0, end.holders().size() - 1)));
        Function<@Nullable Object, List<Violation>> check =
                value -> run(() -> beans.validation().checkValue(holder.owner(), holder.name(), value, group));
        BoundField checked = field;
        for (Violation violation : check.apply(alone)) {
            // Alone it also breaks rules such as a least size, which the whole keeps.
            checked = check.apply(all).contains(violation) ? ViolationMerger.merge(checked, violation) : checked;
        }
        return checked;
    }

    /** Adds the plain properties that only a setter or adder has changed, since a flush would refuse them. */
    private void addSideEffects(Subject subject, String path, BoundForm form) {
        Object bean = subject.bean();
        Object stored = beans.persistence().isPersistent(bean.getClass()) ? storedOf(subject, form) : null;
        if (stored == null || stored.getClass() != bean.getClass()) {
            return;
        }
        for (Field property : beans.metadata(bean.getClass()).fields()) {
            if (BeanUtils.isSimpleValueType(property.getType())
                    && !Objects.equals(
                            ReflectionUtils.getField(property, bean), ReflectionUtils.getField(property, stored))) {
                FormField declared = form.stored().fields().find(path + property.getName());
                if (declared == null || !form.fields().get(declared.index()).is(Status.EDITABLE)) {
                    subject.properties().add(property.getName());
                }
            }
        }
    }

    private void check(Subject subject, String path, BoundForm form, BoundField[] fields) {
        addSideEffects(subject, path, form);
        for (Violation violation :
                run(() -> beans.validation().check(subject.bean(), subject.properties(), subject.group(), isWhole))) {
            String property = violation.property();
            String name = property == null ? null : path + property;
            FormField blamed =
                    name == null ? null : PropertyPath.nearest(form.stored().fields()::find, name);
            BoundField field = blamed == null ? null : fields[blamed.index()];
            if (field != null && field.is(Status.EDITABLE)) {
                fields[field.field().index()] =
                        field.is(Status.BINDING_FAILED) ? field : ViolationMerger.merge(field, violation);
            } else if (name == null || isOnPage(name, field, form) || isNew(violation, subject, form)) {
                boolean hasWords = violation.message() != null
                        && (field == null || !field.state().isDenied());
                globalErrors.add(hasWords ? ViolationMerger.errorOf(violation) : InputError.INVALID_FORM);
            }
        }
    }

    /** Whether the blamed property is shown without being editable, or holds fields that are. */
    private static boolean isOnPage(String name, @Nullable BoundField field, BoundForm form) {
        return field != null
                ? !field.state().isDenied()
                        && !field.state().isConcealed()
                        && !field.field().isHidden()
                : form.fields().stream()
                        .anyMatch(other -> other.is(Status.EDITABLE)
                                && other.field().name().startsWith(name + "."));
    }

    /** Whether the edit caused it. If not, the property may be one that the handler fills later. */
    private boolean isNew(Violation violation, Subject subject, BoundForm form) {
        Object stored = storedOf(subject, form);
        return stored != null
                && run(() -> beans.validation().check(stored, subject.properties(), subject.group(), isWhole)).stream()
                        .noneMatch(old -> old.code().equals(violation.code())
                                && Objects.equals(old.property(), violation.property()));
    }

    /** The subject as it was before the edit; null for a new object. */
    private @Nullable Object storedOf(Subject subject, BoundForm form) {
        Object target = form.target();
        Object stored = target == null || subject.path() == null
                ? target
                : subject.path().ownerIn(target);
        Persistence persistence = beans.persistence();
        return stored == null || (persistence.isEntity(stored.getClass()) && persistence.idOf(stored) == null)
                ? null
                : persistence.unwrap(stored);
    }

    private List<Violation> run(Supplier<List<Violation>> check) {
        try {
            return check.get();
        } catch (StackOverflowError e) {
            // Java's matcher recurses for each repetition of a group, so a long text can do this to a @Pattern.
            validatorFailed = true;
            return List.of();
        }
    }
}
