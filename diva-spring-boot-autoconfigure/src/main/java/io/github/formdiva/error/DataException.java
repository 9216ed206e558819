package io.github.formdiva.error;

import org.jspecify.annotations.Nullable;

/** The data of a form cannot be read or written. */
public final class DataException extends DivaException {

    private static final long serialVersionUID = 1L;

    /** An error with a stable code and a message template, as {@link DivaException} describes. */
    public DataException(String code, @Nullable String template, @Nullable Object... args) {
        super(code, template, args);
    }

    /** The same, caused by another error. */
    public DataException(Throwable cause, String code, @Nullable String template, @Nullable Object... args) {
        super(cause, code, template, args);
    }
}
