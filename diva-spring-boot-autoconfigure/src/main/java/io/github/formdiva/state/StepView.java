package io.github.formdiva.state;

import io.github.formdiva.model.Steps;
import io.github.formdiva.model.Steps.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where the user stands in a form with steps.
 *
 * @param step null on the review page
 * @param path the steps that the answers so far lead through
 * @param sends whether the forward button may send the form
 * @param isResumed whether the user has opened the form anew, and was given an earlier draft
 * @param hidden the parameters by which the page's post names its run and step
 * @param changeLink the address of a step for changing an answer
 */
public record StepView(
        @Nullable Step step,
        List<Step> path,
        boolean sends,
        boolean isResumed,
        Map<String, String> hidden,
        Function<Step, String> changeLink) {

    public String name() {
        return step == null ? Steps.REVIEW : step.name();
    }

    /** From 0. */
    public int position() {
        return step == null ? path.size() : path.indexOf(step);
    }
}
