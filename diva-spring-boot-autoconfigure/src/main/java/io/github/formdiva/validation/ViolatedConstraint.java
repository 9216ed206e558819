package io.github.formdiva.validation;

import io.github.formdiva.value.FailedConstraint;
import io.github.formdiva.value.InputError;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** It does its work only when asked, which in most requests it is not. */
record ViolatedConstraint(ConstraintViolation<?> violation, MessageInterpolator interpolator)
        implements FailedConstraint, MessageInterpolator.Context {

    private static final Set<String> GENERAL_ATTRIBUTES = Set.of("message", "groups", "payload");

    @Override
    public String name() {
        return getConstraintDescriptor().getAnnotation().annotationType().getSimpleName();
    }

    @Override
    public List<Object> arguments() {
        Map<String, Object> attributes = new TreeMap<>(getConstraintDescriptor().getAttributes());
        attributes.keySet().removeAll(GENERAL_ATTRIBUTES);
        return List.copyOf(attributes.values());
    }

    @Override
    public @Nullable InputError standardError() {
        ConstraintMessage message = ConstraintMessage.of(Constraint.of(getConstraintDescriptor()), getValidatedValue());
        return message == null
                ? null
                : InputError.of(message.code(), message.args().toArray());
    }

    @Override
    public @Nullable String text(Locale locale) {
        String template = violation.getMessageTemplate();
        String text = interpolator.interpolate(template, this, locale);
        // A language without a file gets the texts of the JVM's language, or the English ones.
        Locale unknown = Locale.forLanguageTag("zxx");
        boolean isFallback = !locale.getLanguage().equals(Locale.getDefault().getLanguage())
                && text.equals(interpolator.interpolate(template, this, unknown));
        return isFallback ? null : text;
    }

    @Override
    public ConstraintDescriptor<?> getConstraintDescriptor() {
        return violation.getConstraintDescriptor();
    }

    @Override
    public @Nullable Object getValidatedValue() {
        return violation.getInvalidValue();
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        throw new ValidationException("Cannot unwrap to " + type.getName());
    }

    /** Without the value, which may be a password. */
    @Override
    public String toString() {
        return name();
    }
}
