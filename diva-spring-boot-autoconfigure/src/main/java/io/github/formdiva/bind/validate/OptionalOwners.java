package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.model.kind.Entered;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;

/** Fields such as {@code permit.serial}, whose entity need not exist. Their rules count only when it does. */
final class OptionalOwners {

    private OptionalOwners() {}

    static BoundForm resolve(BoundForm form) {
        for (int i = 0; i < form.fields().size(); i++) {
            BoundField any = form.fields().get(i);
            if (!optionalDepths(any).isEmpty() || !any.rows().isEmpty()) {
                return form.map(field -> resolve(field, form).mapRows(OptionalOwners::resolve));
            }
        }
        return form;
    }

    private static List<Integer> optionalDepths(BoundField field) {
        PropertyPath.Destination end = field.type().destination();
        return end == null ? List.of() : end.optionalDepths();
    }

    private static BoundField resolve(BoundField field, BoundForm form) {
        Entered entered = field.entered();
        if (optionalDepths(field).stream()
                .anyMatch(depth -> isAbsent(form, field.field().path(), depth))) {
            // The definition's own 'required' still holds.
            return (field.field().kind().isRequired() && !field.field().isFromModel(Key.REQUIRED))
                            || (field.field().isRequiredAtTimes()
                                    && !field.errors().isEmpty())
                    ? field
                    : field.discarded();
        }
        boolean isMissing = field.field().isRequiredWithOwner() && entered != null && entered.count() == 0;
        return isMissing && field.errors().isEmpty()
                ? field.withErrors(List.of(field.field().kind().requiredError()))
                : field;
    }

    private static boolean isAbsent(BoundForm form, PropertyPath path, int depth) {
        List<String> start = path.steps().subList(0, depth);
        List<BoundField> inside = form.fields().stream()
                .filter(field -> {
                    List<String> steps = field.field().path().steps();
                    return steps.size() >= depth && steps.subList(0, depth).equals(start);
                })
                .toList();
        if (!BoundField.areLeftBlank(inside, true, form.context())
                || inside.stream().anyMatch(field -> field.field().isHidden() && field.isChanged())) {
            return false;
        }
        Object holder = form.target() != null
                ? form.target()
                : form.context().environment().beans().metadata(form.type()).newBlank();
        return holder == null || path.read(holder, depth) == null;
    }
}
