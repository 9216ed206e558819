package io.github.formdiva.bind;

import io.github.formdiva.field.Call;
import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Messages;
import io.github.formdiva.field.Texts;
import io.github.formdiva.value.Moments;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.WireText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Puts Spring's errors into words: the application's, else the validator's, else ours, but never an exception's. */
final class ErrorTexts {

    private ErrorTexts() {}

    static String of(ObjectError error, @Nullable FormField field, Call call) {
        Texts texts = call.texts();
        String given = error.getDefaultMessage();
        if (given != null && error.contains(Problem.class)) {
            return given;
        }
        String template = lookUp(error, texts);
        if (template != null) {
            return Messages.fill(template, arguments(error, field, texts), texts.locale());
        }
        boolean failed = error instanceof FieldError about && about.isBindingFailure();
        boolean showsSecret = field != null
                && field.isSecret()
                && call.form().setup().beans().constraints().quotesValue(error);
        if (!failed && !showsSecret && !error.contains(Throwable.class) && StringUtils.hasText(given)) {
            return given;
        }
        Problem problem =
                field == null ? Problem.INVALID_FORM : failed ? mismatch((FieldError) error, field) : Problem.INVALID;
        return texts.error(field, problem.code(), problem.args());
    }

    /** For an error on a field that this user must not learn of. */
    static String ofDenied(Call call) {
        return call.texts().error(null, Problem.INVALID_FORM.code(), List.of());
    }

    private static @Nullable String lookUp(MessageSourceResolvable resolvable, Texts texts) {
        String[] codes = resolvable.getCodes();
        return codes == null ? null : texts.firstOf(codes);
    }

    /** Spring passes the field's name as the first argument. Its label reads better. */
    private static List<Object> arguments(ObjectError error, @Nullable FormField field, Texts texts) {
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
                args.add(
                        text != null
                                ? text
                                : isField && field != null
                                        ? texts.label(field)
                                        : String.valueOf(resolvable.getDefaultMessage()));
            } else {
                args.add(Objects.requireNonNullElse(arg, ""));
            }
        }
        return args;
    }

    private static Problem mismatch(FieldError error, FormField field) {
        Object rejected = error.getRejectedValue();
        if (ObjectUtils.isEmpty(rejected) || (rejected instanceof String text && text.isBlank())) {
            return Problem.required(field);
        } else if (field.hasOptions()) {
            return Problem.of("choice");
        } else if (!error.contains(TypeMismatchException.class)) {
            return Problem.INVALID;
        }
        Class<?> wanted = error.unwrap(TypeMismatchException.class).getRequiredType();
        if (wanted == null) {
            return Problem.INVALID;
        } else if (WireParser.isWhole(wanted) || WireParser.isFractional(wanted)) {
            return Problem.of(WireParser.isWhole(wanted) ? "integer" : "number");
        }
        String moment = Moments.inputType(wanted);
        return moment == null
                ? Problem.INVALID
                : Problem.of(WireText.isMeasured(field.inputType()) ? field.inputType() : moment);
    }
}
