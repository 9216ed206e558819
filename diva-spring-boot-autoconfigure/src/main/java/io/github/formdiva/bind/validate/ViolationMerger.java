package io.github.formdiva.bind.validate;

import io.github.formdiva.bind.read.BoundField;
import io.github.formdiva.value.InputError;
import io.github.formdiva.value.bean.BeanValidation.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the validator's violations with the errors that a field has already. */
final class ViolationMerger {

    /** A constraint that has a message of its own is reported under its name. These are the rules it may stand for. */
    private static final Map<String, Set<String>> RULES = new HashMap<>();

    static {
        Map.of(
                        "NotNull NotBlank NotEmpty AssertTrue", Set.of("required"),
                        "Size Length", Set.of("minlength", "maxlength", "min", "max"),
                        "Min DecimalMin Positive PositiveOrZero", Set.of("min"),
                        "Max DecimalMax Negative NegativeOrZero", Set.of("max"),
                        "Range", Set.of("min", "max"),
                        "Digits digits", Set.of("step", "min", "max"),
                        "Email", Set.of("email"),
                        "URL", Set.of("url"),
                        "Pattern", Set.of("pattern"))
                .forEach((names, rules) -> List.of(names.split(" ")).forEach(name -> RULES.put(name, rules)));
    }

    private ViolationMerger() {}

    /** Each rule is reported once, with the application's message if any. An empty field breaks only required. */
    static BoundField merge(BoundField field, Violation violation) {
        // Our message replaces one that would show a password.
        boolean showsSecret = violation.quotesValue() && !field.field().kind().showsValue();
        InputError found = showsSecret ? InputError.of(violation.code()) : errorOf(violation);
        List<InputError> errors = new ArrayList<>(field.errors());
        boolean hasMessage = found.message() != null;
        for (int i = 0; i < errors.size(); i++) {
            InputError known = errors.get(i);
            if (known.message() == null && isAbout(found, known.rule())) {
                errors.set(i, hasMessage ? found : known.withSource(showsSecret ? null : violation.source()));
                return field.withErrors(errors);
            }
        }
        if ((!errors.isEmpty() && isAbout(errors.get(0), "required")) || errors.contains(found)) {
            return field;
        } else if (isAbout(found, "required")) {
            return field.withErrors(List.of(
                    hasMessage ? found : field.field().kind().requiredError().withSource(violation.source())));
        } else if (hasMessage || errors.isEmpty()) {
            errors.add(found);
        }
        return field.withErrors(errors);
    }

    static InputError errorOf(Violation violation) {
        return new InputError(
                violation.code(),
                violation.args(),
                violation.message(),
                violation.source() == null ? List.of() : List.of(violation.source()));
    }

    private static boolean isAbout(InputError error, String rule) {
        return error.rule().equals(rule)
                || RULES.getOrDefault(error.code(), Set.of()).contains(rule);
    }
}
