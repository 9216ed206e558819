package io.github.formdiva.value;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.ObjectError;

/** What Diva asks of Bean Validation. The defaults are the answers without it. */
public interface Constraints {

    Constraints NONE = new Constraints() {};

    default void describe(Property property, Facts facts) {}

    /**
     * Checks the named properties, the class itself, and getters that have no field. Other properties are not read,
     * and nothing cascades.
     */
    default List<Violation> check(Object bean, Set<String> properties) {
        return List.of();
    }

    /** Checks one value where no object could be made to hold it. */
    default List<Violation> checkValue(Class<?> owner, String property, @Nullable Object value) {
        return List.of();
    }

    /** Whether an error of Spring's data binder comes from a constraint whose message shows the checked value. */
    default boolean quotesValue(ObjectError error) {
        return false;
    }

    /**
     * A failed constraint.
     *
     * @param property the path from the checked bean; null for the class, or a getter that has no field
     * @param code the end of one of our {@code diva.error.} keys, or else the constraint's simple name
     * @param args the arguments of our message, after the label
     * @param message the validator's text, when the application wrote it or we have none of our own
     * @param quotesValue whether that text shows the checked value
     */
    record Violation(
            @Nullable String property,
            String code,
            List<Object> args,
            @Nullable String message,
            boolean quotesValue) {

        public Violation(@Nullable String property, String code, List<Object> args, @Nullable String message) {
            this(property, code, args, message, false);
        }
    }
}
