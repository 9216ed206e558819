package io.github.formdiva.value.bean;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reads and writes a field directly, or through the methods that a persistence provider has added for it. */
public record FieldAccessor(
        Field field, @Nullable Method reader, @Nullable Method writer) {

    public @Nullable Object get(Object bean) {
        try {
            return reader != null ? reader.invoke(bean) : field.get(bean);
        } catch (ReflectiveOperationException e) {
            throw Property.unwrapped(e);
        }
    }

    public void set(Object bean, @Nullable Object value) {
        try {
            if (writer != null) {
                writer.invoke(bean, value);
            } else {
                field.set(bean, value);
            }
        } catch (ReflectiveOperationException e) {
            throw Property.unwrapped(e);
        }
    }
}
