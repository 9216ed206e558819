package io.github.formdiva.bind;

import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Finishes the checks of a submitted form, and enters the errors that the user is to see. */
final class Verdict {

    private final BoundScope form;
    private final Request request;
    private final Supplier<SubmissionErrors> errors;
    private final List<BoundField> faulty = new ArrayList<>(0);

    /** The errors are asked for only when there is one to enter. */
    Verdict(BoundScope form, Request request, Supplier<SubmissionErrors> errors) {
        this.form = form;
        this.request = request;
        this.errors = errors;
    }

    void reach() {
        Refusal cutShort = request.cutShort();
        if (cutShort != null) {
            // What is missing is not the user's fault.
            errors.get().add(null, Problem.of(cutShort));
            return;
        }
        BoundField live = request.liveField();
        if (!request.isSave() && live == null) {
            return;
        }
        List<Problem> ofForm = tryOut();
        if (live != null) {
            live.problems().stream()
                    .filter(problem -> !problem.isAboutForm())
                    .forEach(problem -> errors.get().add(live, problem));
        } else if (!faulty.isEmpty() || !ofForm.isEmpty()) {
            enter(ofForm);
        }
    }

    /** Runs the application's own code on copies, and returns what it has against the form as a whole. */
    private List<Problem> tryOut() {
        Trial trial = new Trial(form.context().blueprints());
        trial.run(form);
        Constraints constraints = form.setup().beans().constraints();
        Violations violations = new Violations(trial, constraints);
        if (!constraints.equals(Constraints.NONE)) {
            violations.check(form);
        }
        form.forEach(field -> {
            if (!field.problems().isEmpty()) {
                faulty.add(field);
            }
        });
        if (trial.hasConstructorRefused() || violations.hasValidatorFailed()) {
            // A field's error is the likely cause, and says more.
            return faulty.isEmpty() ? List.of(Problem.INVALID_FORM) : List.of();
        }
        List<Problem> ofClasses = violations.ofClasses();
        // With a value missing from the copy, the class's constraints judged something that nobody posted.
        return !ofClasses.isEmpty() && faulty.stream().anyMatch(BoundField::isUnreadable) ? List.of() : ofClasses;
    }

    private void enter(List<Problem> ofClasses) {
        Set<Problem> ofForm = new LinkedHashSet<>();
        for (BoundField field : faulty) {
            for (Problem problem : field.problems()) {
                if (problem.code().equals(Problem.CONFLICT.code())) {
                    field.state().show(field.state().storedTexts());
                    form.forEach(
                            other -> other.rows().forEach(row -> row.state().postedDigest(null)));
                    ofForm.add(Versions.conflict(form));
                } else if (problem.isAboutForm()) {
                    ofForm.add(problem);
                } else {
                    errors.get().add(field, problem);
                }
            }
        }
        ofForm.addAll(ofClasses);
        ofForm.forEach(problem -> errors.get().add(null, problem));
    }
}
