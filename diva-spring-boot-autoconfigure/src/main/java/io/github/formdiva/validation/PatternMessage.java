package io.github.formdiva.validation;

import jakarta.validation.MessageInterpolator;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The message that an application gave the constraint behind a field's pattern, before any value has failed it. */
record PatternMessage(ConstraintDescriptor<?> constraint, MessageInterpolator interpolator)
        implements MessageInterpolator.Context {

    /** A standard message only repeats the expression, and one that quotes the value needs a value. */
    boolean saysWhatIsWanted() {
        String template = constraint.getMessageTemplate();
        return !template.startsWith("{jakarta.validation.")
                && !template.startsWith("{org.hibernate.validator.")
                && !template.contains("validatedValue");
    }

    String text(Locale locale) {
        return interpolator.interpolate(constraint.getMessageTemplate(), this, locale);
    }

    @Override
    public ConstraintDescriptor<?> getConstraintDescriptor() {
        return constraint;
    }

    @Override
    public @Nullable Object getValidatedValue() {
        return null;
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        throw new ValidationException("Cannot unwrap to " + type.getName());
    }
}
