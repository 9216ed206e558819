package io.github.formdiva.validation;

import io.github.formdiva.value.BoundedCache;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.time.Duration;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Leaves a template unfilled where Diva's words replace it: it is the constraint's default, and the application has no
 * text of its own for it. Every other template goes to the application's interpolator.
 */
final class StockMessageFilter implements MessageInterpolator {

    private static final String PROVIDER_BUNDLE = "org.hibernate.validator.ValidationMessages";
    private static final int MAX_ANSWERS = 200;

    /** Short, since a message source may reload. */
    private static final long LIFETIME_NANOS = Duration.ofSeconds(1).toNanos();

    private final MessageInterpolator application;
    private final BoundedCache<Question, Answer> answers = new BoundedCache<>(MAX_ANSWERS);

    private record Question(String template, Locale locale) {}

    private record Answer(boolean stock, long nanos) {}

    StockMessageFilter(MessageInterpolator application) {
        this.application = application;
    }

    /** Our words for a violation whose template was left unfilled, else null. */
    static @Nullable Wording wordingOf(ConstraintViolation<?> violation) {
        String template = violation.getMessageTemplate();
        return template.equals(violation.getMessage())
                ? wording(template, violation.getConstraintDescriptor(), violation.getInvalidValue())
                : null;
    }

    private static @Nullable Wording wording(
            String template, ConstraintDescriptor<?> constraint, @Nullable Object value) {
        String name = constraint.getAnnotation().annotationType().getName();
        return template.equals("{" + name + ".message}") ? Wording.of(Constraint.of(constraint), value) : null;
    }

    @Override
    public String interpolate(String template, Context context) {
        return isReplaced(template, context, LocaleContextHolder.getLocale())
                ? template
                : application.interpolate(template, context);
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        return isReplaced(template, context, locale) ? template : application.interpolate(template, context, locale);
    }

    private boolean isReplaced(String template, Context context, Locale locale) {
        if (wording(template, context.getConstraintDescriptor(), context.getValidatedValue()) == null) {
            return false;
        }
        Question question = new Question(template, locale);
        Answer answer = answers.get(question);
        long now = System.nanoTime();
        if (answer == null || now - answer.nanos() > LIFETIME_NANOS) {
            answer = answers.put(question, new Answer(isStock(template, context, locale), now));
        }
        return answer.stock();
    }

    /** An override may lie in a MessageSource, a bundle or an interpolator; comparing the results finds them all. */
    private boolean isStock(String template, Context context, Locale locale) {
        try {
            String key = template.substring(1, template.length() - 1);
            String stock = ResourceBundle.getBundle(PROVIDER_BUNDLE, locale).getString(key);
            return application
                    .interpolate(template, context, locale)
                    .equals(application.interpolate(stock, context, locale));
        } catch (MissingResourceException e) {
            // With another provider there is no telling, and its text is better than losing the application's.
            return false;
        }
    }
}
