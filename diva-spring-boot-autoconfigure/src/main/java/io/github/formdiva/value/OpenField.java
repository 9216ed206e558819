package io.github.formdiva.value;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * A field that is read and written past its accessors. Hibernate's bytecode enhancement replaces each access to a field
 * with a method that loads the value or notes the change. Plain reflection would read null, and its change be lost.
 */
public final class OpenField {

    private final Field field;
    private final @Nullable Method reader;
    private final @Nullable Method writer;

    OpenField(Field field) {
        this.field = field;
        this.reader = enhancement("$$_hibernate_read_");
        this.writer = enhancement("$$_hibernate_write_", field.getType());
    }

    private @Nullable Method enhancement(String prefix, Class<?>... parameters) {
        Method method = ReflectionUtils.findMethod(field.getDeclaringClass(), prefix + field.getName(), parameters);
        return method != null && method.trySetAccessible() ? method : null;
    }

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
