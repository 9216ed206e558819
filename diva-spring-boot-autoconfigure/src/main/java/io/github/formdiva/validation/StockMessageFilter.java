package io.github.formdiva.validation;

import io.github.formdiva.value.BoundedCache;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.time.Duration;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/**
 * Leaves a template unfilled where Diva's message replaces it: it is the constraint's default, and the application has no
 * text of its own for it. Every other template goes to the application's interpolator.
 */
final class StockMessageFilter implements MessageInterpolator {

    private static final String PROVIDER_BUNDLE = "org.hibernate.validator.ValidationMessages";
    private static final int MAX_RESULTS = 200;

    /** Short, since a message source may reload. */
    private static final long LIFETIME_NANOS = Duration.ofSeconds(1).toNanos();

    private static final ClassValue<String> DEFAULT_TEMPLATES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> constraint) {
            return "{" + constraint.getName() + ".message}";
        }
    };

    private final MessageInterpolator application;
    private final BoundedCache<Lookup, AtomicReference<@Nullable Result>> results =
            new BoundedCache<>(MAX_RESULTS, lookup -> new AtomicReference<>());

    private record Lookup(String template, Locale locale) {}

    private record Result(boolean isStock, long nanos) {}

    StockMessageFilter(MessageInterpolator application) {
        this.application = application;
    }

    /** Our message for a violation whose template was left unfilled, else null. */
    static @Nullable ConstraintMessage messageOf(ConstraintViolation<?> violation) {
        String template = violation.getMessageTemplate();
        return template.equals(violation.getMessage())
                ? ownMessage(template, violation.getConstraintDescriptor(), violation.getInvalidValue())
                : null;
    }

    private static @Nullable ConstraintMessage ownMessage(
            String template, ConstraintDescriptor<?> constraint, @Nullable Object value) {
        return template.equals(DEFAULT_TEMPLATES.get(constraint.getAnnotation().annotationType()))
                ? ConstraintMessage.of(Constraint.of(constraint), value)
                : null;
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
        if (ownMessage(template, context.getConstraintDescriptor(), context.getValidatedValue()) == null) {
            return false;
        }
        AtomicReference<@Nullable Result> known = results.get(new Lookup(template, locale));
        Result result = known.get();
        long now = System.nanoTime();
        if (result == null || now - result.nanos() > LIFETIME_NANOS) {
            result = new Result(isStock(template, context, locale), now);
            known.set(result);
        }
        return result.isStock();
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
            // Another provider's default texts are unknown, so assume that the application overrides this one.
            return false;
        }
    }
}
