package io.github.formdiva.bind;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.field.Call;
import io.github.formdiva.field.Form;
import io.github.formdiva.field.Posted;
import io.github.formdiva.value.Refusal;
import java.util.function.Function;
import org.springframework.validation.BindingResult;

/** Binds requests to one form. It is thread-safe, and remembers only what it learns about classes. */
public final class Binder {

    private final Form form;
    private final ValueTypes types;
    private final Blueprints blueprints;

    public Binder(Form form) {
        this.form = form;
        this.types = new ValueTypes(form.setup().beans());
        this.blueprints = new Blueprints(form.setup().beans());
    }

    /**
     * Reads and checks a request, and changes nothing.
     *
     * @param prefix empty, or ending in a dot
     * @param view renders the form when it is asked for
     */
    public <T> Submission<T> bind(
            Call call,
            String prefix,
            Parameters parameters,
            Object targetOrClass,
            Function<Posted, RenderedForm> view) {
        Request request = new Request(call, parameters);
        Refusal cutShort = parameters.cutShort();
        boolean submitted = (form.isGet() || !parameters.isSafeMethod())
                && (cutShort != null || request.mentions(form.fields(), prefix));
        if (cutShort != null && !request.mentions(form.fields(), prefix)) {
            request.lost();
        }
        BoundScope scope = scope(call, targetOrClass);
        if (submitted) {
            new ScopeReader(request).read(scope, prefix);
        } else {
            ScopeReader.show(scope);
        }
        BoundSubmission<T> submission = new BoundSubmission<>(scope, submitted ? request : null, view);
        if (submitted) {
            new Verdict(scope, request, submission::ownErrors).reach();
        }
        return submission;
    }

    /** The form after Spring's own data binder has read the request. */
    public Posted rejected(Call call, String prefix, BindingResult result) {
        Posted own = result instanceof SubmissionErrors errors ? errors.postedTo(form) : null;
        if (own != null) {
            return own;
        }
        RejectedForm rejected = new RejectedForm(call, prefix, result);
        return rejected.show(scope(call, rejected.data()));
    }

    private BoundScope scope(Call call, Object targetOrClass) {
        BoundScope.Context context = new BoundScope.Context(call, types, blueprints);
        return targetOrClass instanceof Class<?> type
                ? new BoundScope(context, form.fields(), null, type, null, null)
                : BoundScope.of(context, form.fields(), targetOrClass, null, null);
    }
}
