package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.DeclaredForm;
import io.github.formdiva.definition.Key;
import io.github.formdiva.definition.Keys;
import io.github.formdiva.definition.Mistakes;
import io.github.formdiva.definition.Place;
import io.github.formdiva.model.FieldSet;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a form's steps, and the mistakes that would keep a user from getting through them. */
record StepResolver(DeclaredForm declared, Keys keys, FieldSet fields, Mistakes.Reporter report) {

    /** Null for a form without steps, also where {@code neworder} has listed only fields. */
    @Nullable
    Steps resolve() {
        List<Step> found = new ArrayList<>();
        for (FormField field : fields.visible()) {
            String name = declared.fields().get(field.name()).step();
            if (name != null) {
                found.add(new Step(name, field));
            }
        }
        if (found.isEmpty()) {
            return null;
        } else if (found.size() < fields.visible().size()) {
            Place place = keys.place(keys.has(Key.NEWORDER) ? Key.NEWORDER : Key.FIELDS, declared.place());
            report.add(
                    place, "The form has both steps and fields outside them.", "Move each visible field into a step.");
            return null;
        }
        Steps steps = new Steps(List.copyOf(found), keys.flag(Key.REVIEW, true), keys.flag(Key.RESUME, false));
        Step clash = steps.hasReview() ? steps.find(Steps.REVIEW) : null;
        if (clash != null) {
            report.field(clash.layout().name())
                    .add(
                            clash.layout().place(Key.NAME),
                            "'review' is the name of the page that shows the answers.",
                            "Rename the step, or write review: false.");
        }
        fields.deep().forEach(field -> check(field, steps));
        return steps;
    }

    private void check(FormField field, Steps steps) {
        Step step = steps.of(field);
        if (step == null) {
            return;
        }
        Mistakes.Reporter own = report.field(field.messageName());
        int position = steps.all().indexOf(step);
        field.links().updatesItsPage = field.dependents().stream().anyMatch(other -> step.equals(steps.of(other)));
        if (!field.kind().mayBeKept()
                && (steps.hasReview() || position < steps.all().size() - 1)) {
            own.add(
                    field.place(Key.TYPE),
                    "A password is never kept, so it can stand only on the last page.",
                    "Move it to the last step, and write review: false.");
        }
        // Only these decide what the page shows: 'must' and 'required_when' can wait for the end.
        Stream<FormField> needed = Stream.concat(field.showWhen().fields(), field.dependsOn().stream());
        // One that a step needs from itself is reported as a cycle.
        needed.filter(other -> steps.isLater(other, field))
                .forEach(other -> own.add(
                        field.place(field.dependsOn().contains(other) ? Key.DEPENDS_ON : Key.SHOW_WHEN),
                        "It depends on '" + other.name() + "', which a later step asks for.",
                        "Move '" + other.name() + "' to an earlier step."));
    }
}
