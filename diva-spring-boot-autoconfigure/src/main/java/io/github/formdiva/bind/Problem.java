package io.github.formdiva.bind;

import io.github.formdiva.field.FormField;
import io.github.formdiva.field.Rules;
import io.github.formdiva.value.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An error that Diva found, before it is put into words.
 *
 * @param code the end of a {@code diva.error.} key
 * @param message the application's own words, which win over ours
 */
record Problem(String code, List<Object> args, @Nullable String message) {

    static final Problem INVALID = of("invalid");
    static final Problem INVALID_FORM = of("form.invalid");
    static final Problem CONFLICT = of("form.conflict");

    /** A constraint that has a message of its own is reported under its name. */
    private static final Map<String, Set<String>> RULES_OF_CONSTRAINTS = rulesOfConstraints();

    private static Map<String, Set<String>> rulesOfConstraints() {
        Map<String, Set<String>> rules = new HashMap<>();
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
                .forEach((names, own) -> List.of(names.split(" ")).forEach(name -> rules.put(name, own)));
        return Map.copyOf(rules);
    }

    static Problem of(String code, Object... args) {
        return new Problem(code, List.of(args), null);
    }

    static Problem of(Refusal refusal) {
        return new Problem(refusal.code(), refusal.args(), null);
    }

    static Problem required(FormField field) {
        if (field.isBox()) {
            return of("required.checkbox");
        } else if (field.inputType().equals("file")) {
            return of("required.file");
        } else if (field.rows() != null) {
            return of("required.rows");
        }
        return of(field.hasOptions() ? "required.choice" : "required");
    }

    /** What is wrong with this many values or rows, or null. */
    static @Nullable Problem ofCount(FormField field, int count) {
        Rules rules = field.rules();
        if (count == 0 && field.isRequired() && field.rows() == null) {
            return required(field);
        }
        int least = Math.max(rules.minItems(), field.isRequired() ? 1 : 0);
        if (count < least) {
            return of("min.items", least);
        }
        return count > rules.maxItems() ? of("max.items", rules.maxItems()) : null;
    }

    /** The rule that was broken, whichever words report it. */
    String rule() {
        int dot = code.indexOf('.');
        return dot < 0 ? code : code.substring(0, dot);
    }

    /** Whether this violation is about the same rule as one of Diva's own errors. */
    boolean restates(Problem own) {
        return rule().equals(own.rule())
                || RULES_OF_CONSTRAINTS.getOrDefault(code, Set.of()).contains(own.rule());
    }

    boolean isAboutForm() {
        return rule().equals("form");
    }

    boolean isRequired() {
        return rule().equals("required")
                || RULES_OF_CONSTRAINTS.getOrDefault(code, Set.of()).contains("required");
    }
}
