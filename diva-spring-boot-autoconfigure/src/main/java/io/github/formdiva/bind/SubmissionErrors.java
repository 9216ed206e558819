package io.github.formdiva.bind;

import io.github.formdiva.field.Form;
import io.github.formdiva.field.Posted;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.AbstractBindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** A submission's errors as Spring knows them, so that the application's validators can add their own. */
final class SubmissionErrors extends AbstractBindingResult {

    private static final long serialVersionUID = 1L;

    private final transient BoundScope form;
    private final transient Function<String, @Nullable BoundField> fields;
    private final transient Supplier<Posted> posted;

    SubmissionErrors(BoundScope form, Function<String, @Nullable BoundField> fields, Supplier<Posted> posted) {
        super(form.call().form().name());
        this.form = form;
        this.fields = fields;
        this.posted = posted;
    }

    /** What was typed, which the target does not hold; null for another form than the one that was bound. */
    @SuppressWarnings("ReferenceEquality") // the state fits only the very fields that it was read for
    @Nullable
    Posted postedTo(Form shown) {
        return form.call().form() == shown ? posted.get() : null;
    }

    /** Adds one of Diva's own errors, with its finished text as the default message. */
    void add(@Nullable BoundField bound, Problem problem) {
        String message = problem.message() != null
                ? problem.message()
                : form.call().texts().error(bound == null ? null : bound.field(), problem.code(), problem.args());
        String code = problem.code().startsWith("required.") ? problem.rule() : problem.code();
        String[] codes = {code};
        ObjectError error = bound == null
                ? new ObjectError(getObjectName(), codes, null, message)
                : new FieldError(
                        getObjectName(), bound.name(), typed(bound), bound.isUnreadable(), codes, null, message);
        error.wrap(problem);
        addError(error);
    }

    private static @Nullable Object typed(BoundField bound) {
        List<String> texts = bound.state().texts();
        return texts.size() > 1 ? texts.toArray(String[]::new) : texts.isEmpty() ? null : texts.get(0);
    }

    @Override
    public @Nullable Object getTarget() {
        return form.target();
    }

    @Override
    public @Nullable Object getFieldValue(String field) {
        FieldError error = getFieldError(field);
        BoundField bound = fields.apply(fixedField(field));
        if (bound == null || (error != null && !bound.field().isSecret())) {
            return error == null ? null : error.getRejectedValue();
        }
        return bound.value();
    }

    @Override
    public @Nullable Class<?> getFieldType(@Nullable String field) {
        BoundField bound = field == null ? null : fields.apply(fixedField(field));
        return bound == null ? null : bound.type().whole();
    }

    /** This becomes an error's rejected value, which ends up in logs. */
    @Override
    protected @Nullable Object getActualFieldValue(String field) {
        BoundField bound = fields.apply(field);
        return bound == null || bound.field().isSecret() ? null : bound.value();
    }
}
