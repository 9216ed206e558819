package io.github.formdiva;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Defines a form in Java, with the keys and the checks of a form file. */
public interface FormBuilder {

    /** Adds a visible field. */
    default FormBuilder field(String name) {
        return field(name, field -> {});
    }

    /** Adds a visible field with keys. */
    FormBuilder field(String name, Consumer<Field> keys);

    /** Adds a hidden field. */
    default FormBuilder hidden(String name) {
        return hidden(name, field -> {});
    }

    /** Adds a hidden field with keys. */
    FormBuilder hidden(String name, Consumer<Field> keys);

    /** In a derived form, changes an inherited field's keys. */
    FormBuilder override(String name, Consumer<Field> keys);

    /** Sets any key of a form to a scalar, a collection or a map. */
    FormBuilder set(String key, @Nullable Object value);

    /** In a derived form, replaces the visible fields. */
    default FormBuilder newOrder(String... names) {
        return set("neworder", names);
    }

    /** In a derived form, replaces the hidden fields. */
    default FormBuilder newHidden(String... names) {
        return set("newhidden", names);
    }

    /** Sets {@code label_class}. */
    default FormBuilder labelClass(String classes) {
        return set("label_class", classes);
    }

    /** Sets {@code input_class}. */
    default FormBuilder inputClass(String classes) {
        return set("input_class", classes);
    }

    /** Sets {@code model}. */
    default FormBuilder model(Class<?> type) {
        return set("model", type.getName());
    }

    /** The form. Mistakes throw a {@code DefinitionException} that names the calling lines. */
    FormDiva build();

    /** The keys of one field. */
    interface Field {

        /** Sets any key of a field to a scalar, a collection or a map. */
        Field set(String key, @Nullable Object value);

        /** Sets {@code type}. */
        default Field type(String type) {
            return set("type", type);
        }

        /** Sets {@code label}; null leaves the label out. */
        default Field label(@Nullable String label) {
            return set("label", label);
        }

        /** Sets {@code placeholder}. */
        default Field placeholder(String placeholder) {
            return set("placeholder", placeholder);
        }

        /** Sets {@code comment}. */
        default Field comment(String comment) {
            return set("comment", comment);
        }

        /** Sets {@code default}. */
        default Field defaultValue(Object value) {
            return set("default", value);
        }

        /** Sets {@code values} to strings, numbers, enum constants or {@link Choice}s. */
        default Field values(Object... values) {
            return set("values", values);
        }

        /** Sets {@code required}. */
        default Field required() {
            return set("required", true);
        }
    }
}
