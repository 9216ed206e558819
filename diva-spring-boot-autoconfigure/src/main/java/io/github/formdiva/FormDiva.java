package io.github.formdiva;

import io.github.formdiva.form.JavaForms;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A declared form: immutable and thread-safe. These methods know no request; {@code FormHelper} adds its language,
 * user and CSRF token, and binds.
 *
 * <p>{@code data} is null, a map, a bean, a record or an entity. {@code values} maps a field's name to the options
 * that replace its own for this call.
 */
public interface FormDiva {

    /** Starts a form that is defined in Java. */
    static FormBuilder builder(String name) {
        return JavaForms.builder(name);
    }

    /** Starts a form that extends this one. */
    FormBuilder derive(String name);

    /** The name that the form was declared with. */
    String name();

    /** The form's {@code label_class}; empty without one. */
    String labelClass();

    /** The form's {@code input_class}; empty without one. */
    String inputClass();

    /** The blank form, with placeholders and defaults. */
    default RenderedForm generate() {
        return generate(null);
    }

    /** The form filled from the data, without placeholders and defaults. An empty map is no data. */
    default RenderedForm generate(@Nullable Object data) {
        return generate(data, null);
    }

    /** As {@link #generate(Object)}, with other options. */
    RenderedForm generate(@Nullable Object data, @Nullable Map<String, ?> values);

    /** The blank form, with placeholders and defaults. */
    default RenderedForm prefill() {
        return prefill(null);
    }

    /** The form filled from the data, with placeholders and defaults where the data has no value. */
    default RenderedForm prefill(@Nullable Object data) {
        return prefill(data, null);
    }

    /** As {@link #prefill(Object)}, with other options. */
    RenderedForm prefill(@Nullable Object data, @Nullable Map<String, ?> values);

    /** Markup: the hidden fields with their defaults. */
    default String hidden() {
        return hidden(null);
    }

    /** Markup: the hidden fields, filled from the data. */
    String hidden(@Nullable Object data);

    /** The visible fields with their values. */
    List<DataValue> dataValues(@Nullable Object data);

    /** The visible fields that have a value. */
    default List<DataValue> nonEmptyDataValues(@Nullable Object data) {
        return dataValues(data).stream().filter(row -> row.value() != null).toList();
    }

    /** This form with {@code prefix.} before its parameter names, and ids of its own, for a page that has it twice. */
    FormDiva withPrefix(String prefix);
}
