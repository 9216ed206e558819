package io.github.formdiva.web;

import io.github.formdiva.DataValue;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Renders and binds forms for the current request: in its language and time zone, for its user, and with its CSRF
 * token. Inject it into any bean. Called outside a request, it throws a {@code UsageException}.
 *
 * <p>{@code data} is null, a map, a bean, a record, an entity or Spring's {@code BindingResult}, whose rejected values
 * and errors are shown. {@code values} maps a field's name to the options that replace its own for this call.
 *
 * <p>Every method throws a {@code FormAccessException} for a form that is closed, or denied to the user.
 */
public interface FormHelper {

    /** The blank form, with placeholders and defaults. */
    default RenderedForm generate(FormDiva form) {
        return generate(form, null);
    }

    /** The form filled from the data, without placeholders and defaults. An empty map counts as no data. */
    default RenderedForm generate(FormDiva form, @Nullable Object data) {
        return generate(form, data, null);
    }

    /** As {@link #generate(FormDiva, Object)}, with per-call options. */
    RenderedForm generate(FormDiva form, @Nullable Object data, @Nullable Map<String, ?> values);

    /** The blank form, with placeholders and defaults. */
    default RenderedForm prefill(FormDiva form) {
        return prefill(form, null);
    }

    /** The form filled from the data, with placeholders and defaults where the data has no value. */
    default RenderedForm prefill(FormDiva form, @Nullable Object data) {
        return prefill(form, data, null);
    }

    /** As {@link #prefill(FormDiva, Object)}, with per-call options. */
    RenderedForm prefill(FormDiva form, @Nullable Object data, @Nullable Map<String, ?> values);

    /** The form as a read-only page without values. */
    default RenderedForm display(FormDiva form) {
        return display(form, null);
    }

    /** The data as a read-only page, with option labels and localised values. */
    default RenderedForm display(FormDiva form, @Nullable Object data) {
        return display(form, data, null);
    }

    /** As {@link #display(FormDiva, Object)}, with per-call options. */
    RenderedForm display(FormDiva form, @Nullable Object data, @Nullable Map<String, ?> values);

    /** The visible fields that this user may see, with their values. */
    List<DataValue> dataValues(FormDiva form, @Nullable Object data);

    /** Those of {@link #dataValues} that have a value. */
    default List<DataValue> nonEmptyDataValues(FormDiva form, @Nullable Object data) {
        return dataValues(form, data).stream()
                .filter(row -> row.value() != null)
                .toList();
    }

    /** Reads and validates the request against a map, bean, record or entity, and changes nothing. */
    default <T> Submission<T> bind(FormDiva form, T target) {
        return bind(form, target, null);
    }

    /** As {@link #bind(FormDiva, Object)}, with per-call options. Only these may be posted. */
    <T> Submission<T> bind(FormDiva form, T target, @Nullable Map<String, ?> values);

    /** Reads and validates the request for a new object, which {@link Submission#apply()} creates. */
    default <T> Submission<T> bind(FormDiva form, Class<T> type) {
        return bind(form, type, null);
    }

    /** As {@link #bind(FormDiva, Class)}, with per-call options. Only these may be posted. */
    <T> Submission<T> bind(FormDiva form, Class<T> type, @Nullable Map<String, ?> values);
}
