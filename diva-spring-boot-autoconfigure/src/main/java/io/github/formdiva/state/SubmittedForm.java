package io.github.formdiva.state;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form to show again: its fields as they were posted, and the errors that belong to no visible field.
 *
 * @param isUnsaved whether there was a post, and it cannot be saved as it is
 * @param step the page to show of a form with steps, else null
 */
public record SubmittedForm(
        FormState state,
        List<String> globalErrors,
        boolean isUnsaved,
        @Nullable StepView step) {

    public SubmittedForm(FormState state, List<String> globalErrors) {
        this(state, globalErrors, false, null);
    }
}
