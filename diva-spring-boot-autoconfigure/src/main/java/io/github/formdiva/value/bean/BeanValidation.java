package io.github.formdiva.value.bean;

import io.github.formdiva.value.FailedConstraint;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.ObjectError;

/** What Diva asks of Bean Validation. The defaults are the answers without it. */
public interface BeanValidation {

    BeanValidation NONE = new BeanValidation() {};

    /** Here and below, a null group is the default one. */
    default void describe(Property property, @Nullable Class<?> group, PropertyMetadata metadata) {}

    /** The group that {@code @ConvertGroup} on the property, or on its elements, makes of this one. */
    default @Nullable Class<?> convertGroup(Property property, @Nullable Class<?> group) {
        return group;
    }

    /**
     * Checks the named properties, the class itself, and getters that have no field. Other properties are not read,
     * and nothing cascades.
     *
     * @param isWhole false for a step or a live check, where the class's constraints may throw for lack of an answer
     */
    default List<Violation> check(
            Object bean, Collection<String> properties, @Nullable Class<?> group, boolean isWhole) {
        return List.of();
    }

    /** Checks one value where no object could be made to hold it. */
    default List<Violation> checkValue(
            Class<?> owner, String property, @Nullable Object value, @Nullable Class<?> group) {
        return List.of();
    }

    /** The constraint behind an error of Spring's data binder, or null. */
    default @Nullable FailedConstraint sourceOf(ObjectError error) {
        return null;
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
     * @param source null where a constraint threw
     */
    record Violation(
            @Nullable String property,
            String code,
            List<Object> args,
            @Nullable String message,
            boolean quotesValue,
            @Nullable FailedConstraint source) {

        public Violation(@Nullable String property, String code, List<Object> args, @Nullable String message) {
            this(property, code, args, message, false, null);
        }

        /** Several elements of a list, or a field and its getter, may fail in the same way. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Violation that
                    && Objects.equals(property, that.property)
                    && code.equals(that.code)
                    && args.equals(that.args)
                    && Objects.equals(message, that.message);
        }

        @Override
        public int hashCode() {
            return Objects.hash(property, code, args, message);
        }
    }
}
