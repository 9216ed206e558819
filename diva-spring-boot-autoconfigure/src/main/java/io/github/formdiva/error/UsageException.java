package io.github.formdiva.error;

import org.jspecify.annotations.Nullable;

/** The API was called wrongly, or the application lacks something that the call needs. */
public final class UsageException extends DivaException {

    private static final long serialVersionUID = 1L;

    /** An error with a stable code and a message template, as {@link DivaException} describes. */
    public UsageException(String code, @Nullable String template, @Nullable Object... args) {
        super(code, template, args);
    }

    /** The same, caused by another error. */
    public UsageException(Throwable cause, String code, @Nullable String template, @Nullable Object... args) {
        super(cause, code, template, args);
    }
}
