package io.github.formdiva.bind;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.write.Commit;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.store.RequestStore;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What follows a submission's validation.
 *
 * @param store null for a form that keeps nothing between requests
 * @param isOnStep the fields whose errors hold the step that is left
 * @param page makes the page to show from the form with its errors
 */
public record Sequel(
        @Nullable RequestStore store,
        Predicate<FormField> isOnStep,
        UnaryOperator<SubmittedForm> page,
        Function<SubmittedForm, RenderedForm> renderer) {

    Object write(BoundForm form) {
        Object written = Commit.write(form);
        if (store != null) {
            store.setApplied(true);
        }
        return written;
    }

    SubmittedForm show(SubmittedForm form) {
        if (store != null) {
            store.setApplied(false);
        }
        return page.apply(form);
    }
}
