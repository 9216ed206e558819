package io.github.formdiva.bind;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.Widget;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Posted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** A request that has been read and checked. It belongs to the thread that handles the request. */
final class BoundSubmission<T> implements Submission<T> {

    private final BoundScope form;
    private final @Nullable Request request;
    private final Function<Posted, RenderedForm> view;
    private @Nullable SubmissionErrors errors;
    private @Nullable Map<String, BoundField> byName;
    private @Nullable T applied;

    /** The request is null when it did not submit the form. */
    BoundSubmission(BoundScope form, @Nullable Request request, Function<Posted, RenderedForm> view) {
        this.form = form;
        this.request = request;
        this.view = view;
    }

    @Override
    public boolean isSubmitted() {
        return request != null;
    }

    @Override
    public boolean isValid() {
        return request != null && request.isSave() && (errors == null || !errors.hasErrors());
    }

    @Override
    public Errors errors() {
        return ownErrors();
    }

    SubmissionErrors ownErrors() {
        if (errors == null) {
            errors = new SubmissionErrors(form, this::find, this::posted);
        }
        return errors;
    }

    @Override
    public @Nullable Object value(String name) {
        BoundField field = get(name);
        field.load();
        boolean hasNewRows =
                field.field().rows() != null && !field.isReplaced() && (field.isWritten() || field.isChanged());
        return hasNewRows ? new Trial(form.context().blueprints()).rows(field) : field.value();
    }

    @Override
    public void set(String name, @Nullable Object value) {
        BoundField field = get(name);
        if (ScopeReader.isFixedId(field)) {
            throw new UsageException(
                    "field.generated",
                    "Form [_1], field [_2]: a stored id or a version is never written",
                    formName(),
                    name);
        }
        field.replace(value);
        applied = null;
    }

    @Override
    public Set<String> changed() {
        Set<String> names = new LinkedHashSet<>();
        for (BoundField field : form.fields()) {
            if (field.isChanged() && !field.field().is(Widget.Trait.BUTTON)) {
                names.add(field.name());
            }
        }
        return Collections.unmodifiableSet(names);
    }

    @Override
    public void reject(@Nullable String field, String code, String message) {
        if (field == null || field.isEmpty()) {
            ownErrors().reject(code, message);
        } else {
            ownErrors().rejectValue(get(field).name(), code, message);
        }
    }

    @Override
    public RenderedForm form() {
        return view.apply(posted());
    }

    private Posted posted() {
        ErrorDisplay display = new ErrorDisplay(form);
        for (ObjectError error : ownErrors().getAllErrors()) {
            if (isShown(error)) {
                display.add(fieldOf(error), error);
            }
        }
        return display.posted();
    }

    /** The application may reject a field whatever button was pressed, but only saving is answered with all errors. */
    private boolean isShown(ObjectError error) {
        if (request == null || request.isSave() || request.cutShort() != null) {
            return true;
        }
        BoundField live = request.liveField();
        return live != null && live.name().equals(fieldOf(error));
    }

    private static @Nullable String fieldOf(ObjectError error) {
        return error instanceof FieldError about ? about.getField() : null;
    }

    @Override
    public ProblemDetail problem() {
        List<Map<String, @Nullable String>> list = new ArrayList<>();
        for (ObjectError error : ownErrors().getAllErrors()) {
            String name = fieldOf(error);
            BoundField field = name == null ? null : Holders.nearest(this::find, name);
            boolean denied = field != null && field.state().isDenied();
            String code = denied ? Problem.INVALID_FORM.code() : error.getCode();
            Map<String, @Nullable String> entry = new LinkedHashMap<>();
            entry.put("field", denied ? null : name);
            entry.put("code", code);
            entry.put(
                    "message",
                    denied
                            ? ErrorTexts.ofDenied(form.call())
                            : ErrorTexts.of(error, field == null ? null : field.field(), form.call()));
            list.add(entry);
        }
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST, form.call().texts().message("summary"));
        problem.setProperty("errors", list);
        return problem;
    }

    @Override
    @SuppressWarnings("unchecked") // the result is the target, or an object of its class
    public T apply() {
        if (!isValid()) {
            throw new UsageException(
                    "submission.invalid",
                    "The submission of the form [_1] is not valid. Ask isValid() before apply()",
                    formName());
        } else if (applied == null) {
            applied = (T) new Saving(form).run();
        }
        return applied;
    }

    private BoundField get(String name) {
        BoundField field = find(name);
        if (field == null) {
            throw form.call().form().unknownField(name);
        }
        return field;
    }

    private @Nullable BoundField find(String name) {
        FormField field = form.state().fields().find(name);
        return field != null ? form.field(field) : byName().get(name);
    }

    private Map<String, BoundField> byName() {
        if (byName == null) {
            Map<String, BoundField> all = new LinkedHashMap<>();
            form.forEach(field -> all.put(field.name(), field));
            byName = all;
        }
        return byName;
    }

    private String formName() {
        return form.call().form().name();
    }
}
