package io.github.formdiva.bind;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.bind.input.Intent;
import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.BoundForm.Located;
import io.github.formdiva.bind.validate.ValidationResult;
import io.github.formdiva.bind.write.DryRun;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.ui.Model;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.Validator;

/** A post that has been read and validated. It belongs to the thread that handles the request. */
public final class BoundSubmission<T> implements Submission<T> {

    private final ValidationResult result;
    private final BoundForm form;
    private final Intent intent;
    private final Sequel sequel;

    /** The fields that {@link #set} has given another value, by the field as it was validated. */
    private final IdentityHashMap<BoundField, BoundField> replaced = new IdentityHashMap<>(0);

    private @Nullable SubmissionErrors errors;
    private @Nullable Map<String, Located> byName;
    private @Nullable T applied;

    public BoundSubmission(ValidationResult result, Intent intent, Sequel sequel) {
        this.result = result;
        this.form = result.form();
        this.intent = intent;
        this.sequel = sequel;
    }

    @Override
    public boolean isSubmitted() {
        return intent != Intent.NONE;
    }

    @Override
    public boolean isValid() {
        return intent == Intent.SAVE && result.errors().isEmpty() && (errors == null || !errors.hasErrors());
    }

    @Override
    public SubmissionErrors errors() {
        if (errors == null) {
            errors = new SubmissionErrors(result, this::current, this::submittedForm);
        }
        return errors;
    }

    @Override
    public @Nullable Object value(String name) {
        BoundField field = loaded(name).mapRows(this::withReplacements);
        boolean hasNewRows = field.consistsOfRows() && (field.is(BoundField.Status.DIRTY) || field.isChanged());
        return hasNewRows ? DryRun.rows(form, field) : field.value();
    }

    @Override
    public void set(String name, @Nullable Object value) {
        BoundField field = loaded(name);
        if (field.type().isFixedId(field.stored())) {
            String text = "Form [_1], field [_2]: a stored id or a version is never written";
            throw new UsageException("field.generated", text, formName(), name);
        }
        replaced.put(get(name).field(), field.replacedBy(value));
        applied = null;
    }

    private BoundForm withReplacements(BoundForm validated) {
        return replaced.isEmpty() ? validated : validated.mapDeep(field -> replaced.getOrDefault(field, field));
    }

    @Override
    public Set<String> changed() {
        Set<String> names = new LinkedHashSet<>();
        for (BoundField field : withReplacements(form).fields()) {
            if (field.isChanged() && !field.field().kind().isCommand()) {
                names.add(field.field().name());
            }
        }
        return Collections.unmodifiableSet(names);
    }

    @Override
    public Submission<T> validate(Validator validator, Object... hints) {
        if (isValidated()) {
            BoundForm current = withReplacements(form);
            DryRun dryRun = DryRun.of(current);
            dryRun.check(() -> errorsOf(validator, current, dryRun, hints)).forEach(errors()::addError);
        }
        return this;
    }

    private List<ObjectError> errorsOf(Validator validator, BoundForm current, DryRun dryRun, Object[] hints) {
        // Null where no constructor took the posted values.
        Object posted = dryRun.copyOf(current);
        if (posted == null) {
            return List.of();
        } else if (!validator.supports(posted.getClass())) {
            String text = "Form [_1]: the validator [_2] does not support [_3]";
            throw new UsageException(
                    "validator.unsupported",
                    text,
                    formName(),
                    validator.getClass().getName(),
                    posted.getClass().getName());
        }
        try {
            return errors().foundBy(validator, posted, new PostedRows(current, dryRun), hints).stream()
                    .filter(this::saysMore)
                    .toList();
        } catch (RuntimeException e) {
            if (intent == Intent.SAVE || form.context().form().steps() == null) {
                throw e;
            }
            // It may need a later answer. Any other cause throws again when the form is sent.
            return List.of();
        }
    }

    private boolean isValidated() {
        boolean isWhole =
                result.errors().stream().noneMatch(entry -> entry.error().code().startsWith("form.cut"));
        return isWhole && (intent == Intent.SAVE || intent == Intent.STEP || intent == Intent.LIVE_CHECK);
    }

    private @Nullable Object withPostedValues() {
        BoundForm current = withReplacements(form);
        return DryRun.of(current).copyOf(current);
    }

    /** Not when the validator met the old value of a field that could not be read, or repeats a known error. */
    private boolean saysMore(ObjectError error) {
        if (intent == Intent.STEP && !isOnStep(error)) {
            // It has judged an object that still lacks the later answers.
            return false;
        }
        String name = fieldOf(error);
        Located field = name == null ? null : current(name);
        if (field != null
                && field.field().is(BoundField.Status.BINDING_FAILED)
                && !field.field().is(BoundField.Status.REPLACED)) {
            return false;
        }
        return errors().getAllErrors().stream()
                .noneMatch(known -> known.contains(InputError.class)
                        && Objects.equals(fieldOf(known), name)
                        && ObjectUtils.containsElement(known.getCodes(), error.getCode()));
    }

    @Override
    public void addTo(Model model, String name) {
        Object posted = form.target() == null ? withPostedValues() : null;
        SubmissionErrors named = errors().named(name, this::isShown, posted);
        model.addAttribute("form", sequel.renderer().apply(submittedForm(named)));
        // A view's th:object needs the attribute. Adding it later would remove the errors.
        if (!model.containsAttribute(name)) {
            model.addAttribute(name, named.getTarget());
        }
        model.addAttribute(BindingResult.MODEL_KEY_PREFIX + name, named);
    }

    @Override
    public void reject(@Nullable String field, String code, @Nullable String message) {
        FormTexts texts = form.context().texts();
        if (field == null || field.isEmpty()) {
            errors().reject(code, message != null ? message : texts.error(null, InputError.INVALID_FORM));
        } else {
            Located located = get(field);
            String text =
                    message != null ? message : texts.error(located.field().field(), InputError.of(code));
            errors().rejectValue(located.name(), code, text);
        }
    }

    @Override
    public RenderedForm form() {
        return sequel.renderer().apply(submittedForm(errors()));
    }

    private SubmittedForm submittedForm(Errors all) {
        return sequel.show(withErrors(all));
    }

    /** The form with what was typed and the errors so far. Unlike {@link #form()}, this does not count as showing it. */
    public SubmittedForm withErrors() {
        return withErrors(errors());
    }

    private SubmittedForm withErrors(Errors all) {
        ErrorDisplay display = new ErrorDisplay(form.toState());
        for (ObjectError error : all.getAllErrors()) {
            if (isShown(error)) {
                display.add(fieldOf(error), error);
            }
        }
        return display.submittedForm(isSubmitted() && (!isValid() || all.hasErrors()));
    }

    /** The application may reject a field whatever button was pressed, but only saving shows all errors. */
    private boolean isShown(ObjectError error) {
        // Without a save, the only error of the whole form is that the post was truncated.
        if (intent == Intent.NONE
                || intent == Intent.SAVE
                || result.errors().stream().anyMatch(entry -> entry.field() == null)) {
            return true;
        }
        String name = fieldOf(error);
        if (intent == Intent.STEP) {
            return name == null || isOnStep(error);
        }
        Located field = name == null ? null : find(name);
        return field != null && field.field().is(BoundField.Status.LIVE_CHECKED);
    }

    private boolean isOnStep(ObjectError error) {
        String name = fieldOf(error);
        Located field = name == null ? null : PropertyPath.nearest(this::find, name);
        return field != null && sequel.isOnStep().test(field.field().field());
    }

    private static @Nullable String fieldOf(ObjectError error) {
        return error instanceof FieldError about ? about.getField() : null;
    }

    @Override
    public ProblemDetail problem() {
        FormContext context = form.context();
        List<Map<String, @Nullable String>> list = new ArrayList<>();
        for (ObjectError error : errors().getAllErrors()) {
            String name = fieldOf(error);
            Located nearest = name == null ? null : PropertyPath.nearest(this::find, name);
            FormField field = nearest == null ? null : nearest.field().field();
            boolean denied = nearest != null && nearest.field().state().isDenied();
            Map<String, @Nullable String> entry = new LinkedHashMap<>();
            entry.put("field", denied ? null : name);
            entry.put("code", denied ? InputError.INVALID_FORM.code() : error.getCode());
            entry.put("message", denied ? ErrorMessages.ofDenied(context) : ErrorMessages.of(error, field, context));
            list.add(entry);
        }
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST, context.texts().message("summary"));
        problem.setProperty("errors", list);
        return problem;
    }

    @Override
    @SuppressWarnings("unchecked") // the result is the target, or an object of its class
    public T apply() {
        if (!isValid()) {
            String text = "The submission of the form [_1] is not valid. Ask isValid() before apply()";
            throw new UsageException("submission.invalid", text, formName());
        } else if (applied == null) {
            applied = (T) sequel.write(withReplacements(form));
        }
        return applied;
    }

    private BoundField loaded(String name) {
        Located field = get(name);
        return field.form().loaded(replaced.getOrDefault(field.field(), field.field()));
    }

    /** The field with what {@link #set} has given it, or null. */
    private @Nullable Located current(String name) {
        Located field = find(name);
        BoundField other = field == null || replaced.isEmpty() ? null : replaced.get(field.field());
        return field == null || other == null ? field : new Located(field.form(), field.path(), other);
    }

    private Located get(String name) {
        Located field = find(name);
        if (field == null) {
            throw form.context().form().unknownField(name);
        }
        return field;
    }

    private @Nullable Located find(String name) {
        FormField field = form.stored().fields().find(name);
        if (field != null) {
            return new Located(form, "", form.field(field));
        } else if (byName == null) {
            Map<String, Located> all = new HashMap<>();
            form.locate(any -> true).forEach(located -> all.put(located.name(), located));
            byName = all;
        }
        return byName.get(name);
    }

    private String formName() {
        return form.context().form().name();
    }
}
