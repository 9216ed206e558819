package io.github.formdiva.validation;

import jakarta.validation.metadata.ConstraintDescriptor;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A constraint by its name and attributes, so that Hibernate Validator's annotations need not be on the classpath.
 *
 * @param name the simple name of a built-in constraint; empty for any other
 */
record Constraint(String name, Map<String, Object> attributes) {

    private static final Set<String> BUILT_IN =
            Set.of("jakarta.validation.constraints", "org.hibernate.validator.constraints");

    /** A lower or upper bound on a number. */
    record Bound(boolean lower, BigDecimal value, boolean inclusive) {}

    static Constraint of(ConstraintDescriptor<?> descriptor) {
        Class<?> type = descriptor.getAnnotation().annotationType();
        return new Constraint(
                BUILT_IN.contains(type.getPackageName()) ? type.getSimpleName() : "", descriptor.getAttributes());
    }

    String text(String attribute) {
        return Objects.requireNonNull(attributes.get(attribute), attribute).toString();
    }

    BigDecimal number(String attribute) {
        return new BigDecimal(text(attribute));
    }

    @Nullable
    Bound bound() {
        return switch (name) {
            case "Min" -> new Bound(true, number("value"), true);
            case "Max" -> new Bound(false, number("value"), true);
            case "DecimalMin" -> new Bound(true, number("value"), Boolean.parseBoolean(text("inclusive")));
            case "DecimalMax" -> new Bound(false, number("value"), Boolean.parseBoolean(text("inclusive")));
            case "Positive" -> new Bound(true, BigDecimal.ZERO, false);
            case "PositiveOrZero" -> new Bound(true, BigDecimal.ZERO, true);
            case "Negative" -> new Bound(false, BigDecimal.ZERO, false);
            case "NegativeOrZero" -> new Bound(false, BigDecimal.ZERO, true);
            default -> null;
        };
    }
}
