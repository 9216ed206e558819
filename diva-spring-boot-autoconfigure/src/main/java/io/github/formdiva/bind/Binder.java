package io.github.formdiva.bind;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.field.Call;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.Posted;
import java.util.function.Function;
import org.springframework.validation.BindingResult;

/** Binds one form. */
public final class Binder {
    private final Form form;

    public Binder(Form form) {
        this.form = form;
    }

    @SuppressWarnings("DoNotCallSuggester")
    public <T> Submission<T> bind(
            Call call,
            String prefix,
            Parameters parameters,
            Object targetOrClass,
            Function<Posted, RenderedForm> view) {
        throw new UnsupportedOperationException(form.name());
    }

    @SuppressWarnings("DoNotCallSuggester")
    public Posted rejected(Call call, String prefix, BindingResult result) {
        throw new UnsupportedOperationException(form.name());
    }
}
