package io.github.formdiva.bind;

import io.github.formdiva.bind.read.BoundForm;
import io.github.formdiva.bind.read.BoundForm.Located;
import io.github.formdiva.bind.validate.ValidationResult;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.Form;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.SubmittedForm;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.MissingPropertyException;
import io.github.formdiva.value.bean.PropertyPath;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.AbstractBindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

/** A submission's errors as Spring knows them, so that the application's validators can add their own. */
final class SubmissionErrors extends AbstractBindingResult {

    private static final long serialVersionUID = 1L;

    private final transient BoundForm form;
    private final transient Function<String, @Nullable Located> fields;
    private final transient Function<Errors, SubmittedForm> submitted;

    /** An object with the posted values, for the properties that are no fields; null until one has been made. */
    private final transient @Nullable Object posted;

    SubmissionErrors(
            ValidationResult result,
            Function<String, @Nullable Located> fields,
            Function<Errors, SubmittedForm> submitted) {
        this(result.form().context().form().name(), result.form(), fields, submitted, null);
        result.errors().forEach(entry -> addError(toSpring(entry.field(), entry.error(), true)));
    }

    private SubmissionErrors(
            String name,
            BoundForm form,
            Function<String, @Nullable Located> fields,
            Function<Errors, SubmittedForm> submitted,
            @Nullable Object posted) {
        super(name);
        this.form = form;
        this.fields = fields;
        this.submitted = submitted;
        this.posted = posted;
    }

    /** An error ends up in logs, so it must not hold a password. */
    @Override
    public void addError(ObjectError error) {
        if (error instanceof FieldError about
                && about.getRejectedValue() != null
                && !error.contains(InputError.class)) {
            Located located = fields.apply(about.getField());
            if (located != null && !located.field().field().kind().showsValue()) {
                super.addError(copy(error, error.getObjectName(), error.getCodes(), null));
                return;
            }
        }
        super.addError(error);
    }

    /** Also gives the code with the class's name, after which Spring names an attribute unless it is told otherwise. */
    @Override
    public String[] resolveMessageCodes(String code, @Nullable String field) {
        String[] own = super.resolveMessageCodes(code, field);
        String usualName = ClassUtils.getShortNameAsProperty(form.type());
        String[] usual =
                getMessageCodesResolver().resolveMessageCodes(code, usualName, fixedField(field), getFieldType(field));
        return Stream.concat(
                        Stream.of(own).filter(one -> one.startsWith(code + "." + getObjectName() + ".")),
                        Stream.of(usual))
                .distinct()
                .toArray(String[]::new);
    }

    @Override
    public String[] resolveMessageCodes(String code) {
        String usualName = ClassUtils.getShortNameAsProperty(form.type());
        return Stream.concat(
                        Stream.of(super.resolveMessageCodes(code)[0]),
                        Stream.of(getMessageCodesResolver().resolveMessageCodes(code, usualName)))
                .distinct()
                .toArray(String[]::new);
    }

    /** The same errors under the name of a model attribute. */
    SubmissionErrors named(String name, Predicate<ObjectError> isKept, @Nullable Object withPostedValues) {
        SubmissionErrors copy = new SubmissionErrors(name, form, fields, submitted, withPostedValues);
        getAllErrors().stream().filter(isKept).forEach(error -> copy.addError(copy.renamed(error)));
        return copy;
    }

    /** What a validator adds. It reads and writes the paths of the posted object, and the result has the page's. */
    List<ObjectError> foundBy(Validator validator, Object object, PostedRows rows, Object[] hints) {
        SubmissionErrors found =
                new SubmissionErrors(getObjectName(), form, path -> fields.apply(rows.onPage(path)), submitted, object);
        getAllErrors().forEach(error -> found.addError(moved(renamed(error), rows::inObject)));
        int known = found.getErrorCount();
        ValidationUtils.invokeValidator(validator, object, found, hints);
        return found.getAllErrors().stream()
                .skip(known)
                .map(error -> moved(error, rows::onPage))
                .toList();
    }

    private static ObjectError moved(ObjectError error, UnaryOperator<String> paths) {
        if (!(error instanceof FieldError about)
                || paths.apply(about.getField()).equals(about.getField())) {
            return error;
        }
        String path = paths.apply(about.getField());
        Object[] arguments =
                error.getArguments() == null ? null : error.getArguments().clone();
        // An argument that names the field is shown as its label only while the two agree.
        for (int i = 0; arguments != null && i < arguments.length; i++) {
            if (arguments[i] instanceof MessageSourceResolvable name
                    && about.getField().equals(name.getDefaultMessage())) {
                arguments[i] = new DefaultMessageSourceResolvable(name.getCodes(), name.getArguments(), path);
            }
        }
        return withSourceOf(
                error,
                new FieldError(
                        error.getObjectName(),
                        path,
                        about.getRejectedValue(),
                        about.isBindingFailure(),
                        error.getCodes(),
                        arguments,
                        error.getDefaultMessage()));
    }

    private ObjectError renamed(ObjectError error) {
        Located located = error instanceof FieldError about ? fields.apply(about.getField()) : null;
        String code = error.getCode();
        if (error.contains(InputError.class)) {
            // A view resolves every code, and would show the label 'email' for the error 'email'.
            boolean isOtherMessage = code != null && form.context().texts().firstOf(new String[] {code}) != null;
            InputError own = error.unwrap(InputError.class);
            return toSpring(
                    located,
                    own,
                    !isOtherMessage || own.message() != null || own.rule().equals("required"));
        } else if (code == null || error.getObjectName().equals(getObjectName())) {
            return error;
        }
        return error instanceof FieldError about
                ? copy(
                        error,
                        getObjectName(),
                        joined(resolveMessageCodes(code, about.getField()), error),
                        about.getRejectedValue())
                : copy(error, getObjectName(), joined(resolveMessageCodes(code), error), null);
    }

    private static ObjectError copy(
            ObjectError error, String objectName, String @Nullable [] codes, @Nullable Object rejected) {
        ObjectError copy = error instanceof FieldError about
                ? new FieldError(
                        objectName,
                        about.getField(),
                        rejected,
                        about.isBindingFailure(),
                        codes,
                        error.getArguments(),
                        error.getDefaultMessage())
                : new ObjectError(objectName, codes, error.getArguments(), error.getDefaultMessage());
        return withSourceOf(error, copy);
    }

    private static ObjectError withSourceOf(ObjectError error, ObjectError copy) {
        if (error.contains(Object.class)) {
            copy.wrap(error.unwrap(Object.class));
        }
        return copy;
    }

    /** The code with the new name, and then the error's own. */
    private static String[] joined(String[] renamed, ObjectError error) {
        return Stream.concat(Stream.of(renamed[0]), Stream.of(Objects.requireNonNull(error.getCodes())))
                .distinct()
                .toArray(String[]::new);
    }

    /** What was typed, which the target does not hold; null for another form than the one that was bound. */
    @SuppressWarnings("ReferenceEquality") // the state fits only the very fields that it was read for
    @Nullable
    SubmittedForm submittedTo(Form shown) {
        return form.context().form() == shown ? submitted.apply(this) : null;
    }

    /** One of Diva's own errors, with its finished text as the default message. */
    private ObjectError toSpring(@Nullable Located located, InputError error, boolean listsOwnCode) {
        FormField field = located == null ? null : located.field().field();
        FormTexts texts = form.context().texts();
        String declared = field == null || error.message() == null ? null : ErrorMessages.declared(error, field, texts);
        String message =
                declared != null ? declared : error.message() != null ? error.message() : texts.error(field, error);
        if (located == null) {
            return toSpring(error, message);
        }
        CodedFieldError converted =
                new CodedFieldError(getObjectName(), form.type(), located, error, message, listsOwnCode);
        String borrowed = declared == null && texts.borrowsText(field, error.code())
                ? ErrorMessages.borrowed(
                        converted,
                        converted.springCodes(),
                        error,
                        located.field().field(),
                        form.context())
                : null;
        return borrowed == null
                ? converted
                : new CodedFieldError(getObjectName(), form.type(), located, error, borrowed, listsOwnCode);
    }

    /** An error of the whole form. */
    private ObjectError toSpring(InputError error, String message) {
        String[] springCodes = error.sources().stream()
                .flatMap(source -> Stream.of(resolveMessageCodes(source.name())))
                .toArray(String[]::new);
        String[] codes = Stream.concat(
                        Stream.of(springCodes).filter(code -> !code.equals(error.code())), Stream.of(error.code()))
                .toArray(String[]::new);
        String borrowed = null;
        if (springCodes.length > 0 && form.context().texts().borrowsText(null, error.code())) {
            Object[] arguments = Stream.concat(Stream.of(""), error.sources().get(0).arguments().stream())
                    .toArray();
            ObjectError coded = new ObjectError(getObjectName(), codes, arguments, message);
            borrowed = ErrorMessages.borrowed(coded, springCodes, error, null, form.context());
        }
        ObjectError converted = new ObjectError(getObjectName(), codes, null, borrowed != null ? borrowed : message);
        converted.wrap(error);
        return converted;
    }

    @Override
    public @Nullable Object getTarget() {
        return form.target() != null ? form.target() : posted;
    }

    @Override
    public @Nullable Object getFieldValue(String field) {
        FieldError error = getFieldError(field);
        Located located = fields.apply(fixedField(field));
        if (error != null && (located == null || located.field().field().kind().showsValue())) {
            return error.getRejectedValue();
        }
        return located == null || (posted != null && located.field().consistsOfRows())
                ? fromPosted(fixedField(field))
                : located.field().value();
    }

    private @Nullable Object fromPosted(String path) {
        try {
            Object source = posted != null ? posted : form.target();
            return source == null
                    ? null
                    : new PropertyPath(path, form.context().environment().beans()).read(source);
        } catch (MissingPropertyException e) {
            return null;
        }
    }

    @Override
    public @Nullable Class<?> getFieldType(@Nullable String field) {
        Located located = field == null ? null : fields.apply(fixedField(field));
        return located == null
                ? null
                : located.form().loaded(located.field()).type().whole();
    }

    /** This becomes an error's rejected value, which ends up in logs. */
    @Override
    protected @Nullable Object getActualFieldValue(String field) {
        Located located = fields.apply(field);
        return located != null && located.field().field().kind().showsValue()
                ? located.field().value()
                : null;
    }
}
