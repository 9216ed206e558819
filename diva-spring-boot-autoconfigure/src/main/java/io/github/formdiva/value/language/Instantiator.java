package io.github.formdiva.value.language;

import org.jspecify.annotations.Nullable;

/** Calls one constructor, with the defaults that its language or code generator gives to the parameters. */
public interface Instantiator {

    /** Stands for an argument that nobody has given, unlike null, which a blank field gives. */
    Object ABSENT = new Object();

    boolean hasDefault(int index);

    /** What to pass for a property's value. It throws if the parameter cannot take that. */
    @Nullable
    Object argument(int index, @Nullable Object value) throws ReflectiveOperationException;

    Object create(@Nullable Object[] arguments) throws ReflectiveOperationException;

    /** A parameter has neither a value nor a default. The message holds nothing that was posted. */
    final class MissingArgumentException extends RuntimeException {
        private static final long serialVersionUID = 1;

        MissingArgumentException(String name) {
            super("'" + name + "' has no value and no default");
        }
    }
}
