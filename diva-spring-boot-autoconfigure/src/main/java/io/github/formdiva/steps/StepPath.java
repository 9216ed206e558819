package io.github.formdiva.steps;

import io.github.formdiva.error.FormAccessException;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import io.github.formdiva.state.FieldState;
import io.github.formdiva.state.FormState;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps that the answers lead through, and the ways between them. A null step is the review. */
record StepPath(Steps all, List<Step> steps) {

    static StepPath of(FormState form) {
        Form definition = form.context().form();
        Steps all = Objects.requireNonNull(definition.steps());
        List<Step> steps = all.all().stream()
                .filter(step -> showsAnything(step.layout(), form))
                .toList();
        if (steps.isEmpty()) {
            throw new FormAccessException("form.denied", "The form [_1] has no step for this user", definition.name());
        }
        return new StepPath(all, steps);
    }

    private static boolean showsAnything(FormField field, FormState form) {
        FieldState state = form.state(field);
        return !state.isDenied()
                && !state.isConcealed()
                && (field.children().isEmpty()
                        || field.children().stream().anyMatch(child -> showsAnything(child, form)));
    }

    @Nullable
    Step last() {
        return all.hasReview() ? null : steps.get(steps.size() - 1);
    }

    /** The first step that is not done, or else the last page. */
    @Nullable
    Step furthest(Set<String> done) {
        return steps.stream()
                .filter(step -> !done.contains(step.name()))
                .findFirst()
                .orElse(last());
    }

    /** Whether there is such a page, and no unfinished step before it. */
    boolean reaches(@Nullable String page, Set<String> done) {
        for (Step step : steps) {
            if (step.name().equals(page)) {
                return true;
            } else if (!done.contains(step.name())) {
                return false;
            }
        }
        return all.hasReview() && Steps.REVIEW.equals(page);
    }

    @Nullable
    Step after(Step step) {
        int next = steps.indexOf(step) + 1;
        return next < steps.size() ? steps.get(next) : last();
    }

    Step before(@Nullable Step step) {
        return steps.get(Math.max(0, (step == null ? steps.size() : steps.indexOf(step)) - 1));
    }

    /** Whether answers on this page can make it the last, so that its button must say that it sends. */
    boolean mayEndAt(@Nullable Step step) {
        if (step == null || all.hasReview()) {
            return step == null;
        }
        List<Step> rest = steps.subList(steps.indexOf(step), steps.size());
        return rest.stream().skip(1).allMatch(later -> mayVanish(later.layout(), rest));
    }

    /** Whether it, or all inside it, depends on an answer of one of these steps. */
    private boolean mayVanish(FormField field, List<Step> open) {
        boolean depends =
                field.showWhen().fields().map(all::of).anyMatch(other -> other != null && open.contains(other));
        return depends
                || (!field.children().isEmpty() && field.children().stream().allMatch(child -> mayVanish(child, open)));
    }
}
