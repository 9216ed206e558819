package io.github.formdiva.bind;

import io.github.formdiva.definition.Key;
import io.github.formdiva.i18n.FormTexts;
import io.github.formdiva.model.FormField;
import io.github.formdiva.state.FormContext;
import io.github.formdiva.value.FailedConstraint;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.Syntax;
import io.github.formdiva.value.Temporals;
import io.github.formdiva.value.WireParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** The message for one of Spring's errors: the application's, else the validator's, else ours; never an exception's. */
final class ErrorMessages {

    private ErrorMessages() {}

    static String of(ObjectError error, @Nullable FormField field, FormContext context) {
        FormTexts texts = context.texts();
        String given = error.getDefaultMessage();
        if (given != null && error.contains(InputError.class)) {
            return given;
        }
        String declared = field != null && field.keys().has(Key.ERRORS) ? declared(error, field, context) : null;
        if (declared != null) {
            return declared;
        }
        String template = lookUp(error, texts);
        if (template != null) {
            return texts.fill(template, arguments(error, field, texts));
        }
        boolean failed = error instanceof FieldError about && about.isBindingFailure();
        boolean showsSecret = field != null
                && !field.kind().showsValue()
                && context.environment().beans().validation().quotesValue(error);
        if (!failed && !showsSecret && !error.contains(Throwable.class) && StringUtils.hasText(given)) {
            return given;
        }
        InputError ours = field != null && failed ? mismatch((FieldError) error, field) : InputError.INVALID;
        return texts.error(field, field == null ? InputError.INVALID_FORM : ours);
    }

    /** The text that the field's definition has for the error's code, or for its constraint's rule; or null. */
    static @Nullable String declared(InputError error, FormField field, FormTexts texts) {
        return Stream.concat(Stream.of(error), error.sources().stream().map(FailedConstraint::standardError))
                .filter(each -> each != null && texts.declaredError(field, each.code()) != null)
                .findFirst()
                .map(each -> texts.error(field, each))
                .orElse(null);
    }

    private static @Nullable String declared(ObjectError error, FormField field, FormContext context) {
        FormTexts texts = context.texts();
        String code = Objects.requireNonNullElse(error.getCode(), "");
        String template = texts.declaredError(field, code);
        if (template != null) {
            return texts.fill(template, arguments(error, field, texts));
        }
        InputError ours = error instanceof FieldError about && about.isBindingFailure()
                ? mismatch(about, field)
                : InputError.of(code)
                        .withSource(context.environment().beans().validation().sourceOf(error));
        return declared(ours, field, texts);
    }

    /** The application's text for Spring's codes; else the validator's, if Diva lacks the language; or null. */
    static @Nullable String borrowed(
            ObjectError converted, String[] codes, InputError error, @Nullable FormField field, FormContext context) {
        FormTexts texts = context.texts();
        if (!texts.isTranslated(context.form().fields().deep(), codes)) {
            return null;
        }
        String template = texts.firstOf(codes);
        if (texts.hasOwnText(error)) {
            boolean isInLanguage = texts.isMainLanguage() || texts.isTranslated(codes);
            return template != null && isInLanguage ? texts.fill(template, arguments(converted, field, texts)) : null;
        }
        String validators = error.message() != null
                ? null
                : error.sources().stream()
                        .map(source -> source.text(texts.locale()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
        // The application's base file is the last resort for a code that it has not translated.
        if (template == null || (validators != null && !texts.isTranslated(codes))) {
            return validators;
        }
        return texts.fill(template, arguments(converted, field, texts));
    }

    /** For an error on a field that this user must not learn of. */
    static String ofDenied(FormContext context) {
        return context.texts().error(null, InputError.INVALID_FORM);
    }

    private static @Nullable String lookUp(MessageSourceResolvable resolvable, FormTexts texts) {
        String[] codes = resolvable.getCodes();
        return codes == null ? null : texts.firstOf(codes);
    }

    /** Spring passes the field's name as the first argument. Its label reads better. */
    private static List<Object> arguments(ObjectError error, @Nullable FormField field, FormTexts texts) {
        Object[] given = error.getArguments();
        if (given == null) {
            return field == null ? List.of() : List.of(texts.label(field));
        }
        List<Object> args = new ArrayList<>();
        for (Object arg : given) {
            if (arg instanceof MessageSourceResolvable resolvable) {
                String text = lookUp(resolvable, texts);
                boolean isField =
                        error instanceof FieldError about && about.getField().equals(resolvable.getDefaultMessage());
                String fallback = isField && field != null ? texts.label(field) : resolvable.getDefaultMessage();
                args.add(text != null ? text : String.valueOf(fallback));
            } else {
                args.add(Objects.requireNonNullElse(arg, ""));
            }
        }
        return args;
    }

    private static InputError mismatch(FieldError error, FormField field) {
        Object rejected = error.getRejectedValue();
        if (ObjectUtils.isEmpty(rejected) || (rejected instanceof String text && text.isBlank())) {
            return field.kind().requiredError();
        } else if (field.kind().hasOptions()) {
            return InputError.of("choice");
        } else if (!error.contains(TypeMismatchException.class)) {
            return InputError.INVALID;
        }
        Class<?> wanted = error.unwrap(TypeMismatchException.class).getRequiredType();
        if (wanted == null) {
            return InputError.INVALID;
        } else if (WireParser.isWhole(wanted) || WireParser.isFractional(wanted)) {
            return InputError.of(WireParser.isWhole(wanted) ? "integer" : "number");
        }
        Syntax own = Temporals.syntaxOf(wanted);
        Syntax fieldSyntax = field.kind().syntax();
        return own == null
                ? InputError.INVALID
                : InputError.of(fieldSyntax.or(own).code());
    }
}
