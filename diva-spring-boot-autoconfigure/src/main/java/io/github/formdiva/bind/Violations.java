package io.github.formdiva.bind;

import io.github.formdiva.field.FieldState;
import io.github.formdiva.field.FormField;
import io.github.formdiva.value.Constraints;
import io.github.formdiva.value.Property;
import io.github.formdiva.value.PropertyPath;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Runs the validator on a trial's copies, and gives each violation to its field or to the form. */
final class Violations {

    private final Trial trial;
    private final Constraints constraints;
    private final List<Problem> ofClasses = new ArrayList<>(0);
    private boolean validatorFailed;

    /** One object to check, with the names of its properties that the user can change. */
    private record Subject(Object bean, Set<String> properties) {}

    Violations(Trial trial, Constraints constraints) {
        this.trial = trial;
        this.constraints = constraints;
    }

    /** The violations that belong to no field. */
    List<Problem> ofClasses() {
        return ofClasses;
    }

    /** Whether a constraint ran out of stack instead of answering. */
    boolean hasValidatorFailed() {
        return validatorFailed;
    }

    void check(BoundScope scope) {
        Object scratch = scope.scratch();
        boolean isBean = scratch != null && !(scratch instanceof Map<?, ?>);
        BitSet own = new BitSet();
        Map<String, Subject> nested = new LinkedHashMap<>();
        for (BoundField bound : scope.fields()) {
            if (isChecked(bound)) {
                if (isBean && bound.field().path().steps().size() == 1) {
                    own.set(bound.field().index());
                } else {
                    include(bound, scratch, nested);
                }
            }
            if (bound.hasRows()) {
                bound.rows().stream()
                        .filter(row -> row.fields().stream().anyMatch(BoundField::isOpen))
                        .forEach(this::check);
            }
        }
        if (scratch != null && isBean) {
            check(new Subject(scratch, scope.plan().names(own)), scope, "");
        }
        nested.forEach((path, subject) -> check(subject, scope, path));
    }

    private void check(Subject subject, BoundScope scope, String path) {
        for (Constraints.Violation violation : run(() -> constraints.check(subject.bean(), subject.properties()))) {
            assign(violation, scope, path);
        }
    }

    /** A stored password is a hash, to which the rules for a typed one do not apply. */
    private boolean isChecked(BoundField bound) {
        return bound.isOpen()
                && (bound.field().rows() == null || !trial.hasConstructorRefused())
                && bound.field().isMapped()
                && !bound.isUnreadable()
                && !Uploads.awaitsReplacement(bound)
                && (bound.isWritten() || !bound.state().has(FieldState.Mark.STORED));
    }

    private void include(BoundField bound, @Nullable Object result, Map<String, Subject> subjects) {
        PropertyPath path = bound.field().path();
        Object holder = result == null ? null : Holders.beanOf(path, result);
        if (holder != null) {
            String name = path.steps().get(path.steps().size() - 1);
            subjects.computeIfAbsent(
                            path.text().substring(0, path.text().lastIndexOf(name)),
                            key -> new Subject(holder, new HashSet<>()))
                    .properties()
                    .add(name);
            return;
        }
        Property property = bound.type().property();
        Object value = bound.value();
        if (property != null
                && bound.field().rows() == null
                && ClassUtils.isAssignableValue(property.type().toClass(), value)) {
            run(() -> constraints.checkValue(property.owner(), property.name(), value))
                    .forEach(violation -> merge(bound, problem(violation, bound)));
        }
    }

    private List<Constraints.Violation> run(Supplier<List<Constraints.Violation>> check) {
        try {
            return check.get();
        } catch (StackOverflowError e) {
            // Java's matcher recurses for each repetition of a group, so a long text can do this to a @Pattern.
            validatorFailed = true;
            return List.of();
        }
    }

    private void assign(Constraints.Violation violation, BoundScope scope, String path) {
        String property = violation.property();
        if (property == null) {
            Problem problem = problem(violation);
            ofClasses.add(problem.message() != null ? problem : Problem.INVALID_FORM);
            return;
        }
        FormField field = Holders.nearest(scope.state().fields()::find, path + property);
        BoundField bound = field == null ? null : scope.field(field);
        if (bound != null && bound.isOpen() && !bound.isUnreadable()) {
            merge(bound, problem(violation, bound));
        }
    }

    /** Our words replace those that would show a password. */
    private static Problem problem(Constraints.Violation violation, BoundField bound) {
        return violation.quotesValue() && bound.field().isSecret() ? Problem.of(violation.code()) : problem(violation);
    }

    private static Problem problem(Constraints.Violation violation) {
        return new Problem(violation.code(), violation.args(), violation.message());
    }

    /** Each rule is reported once, in the application's words if it has any. An empty field breaks only one. */
    private static void merge(BoundField bound, Problem found) {
        List<Problem> problems = new ArrayList<>(bound.problems());
        boolean hasWords = found.message() != null;
        for (int i = 0; i < problems.size(); i++) {
            Problem known = problems.get(i);
            if (known.message() == null && found.restates(known)) {
                problems.set(i, hasWords ? found : known);
                bound.problems(problems);
                return;
            }
        }
        if ((!problems.isEmpty() && problems.get(0).isRequired()) || problems.contains(found)) {
            return;
        } else if (found.isRequired()) {
            bound.problems(List.of(hasWords ? found : Problem.required(bound.field())));
        } else if (hasWords || problems.isEmpty()) {
            problems.add(found);
            bound.problems(problems);
        }
    }
}
