package io.github.formdiva.error;

import org.jspecify.annotations.Nullable;

/** Access to a form is denied: to this user (code {@code form.denied}) or to everyone ({@code form.closed}). */
public final class FormAccessException extends DivaException {

    private static final long serialVersionUID = 1L;

    /** An error with a stable code and a message template, as {@link DivaException} describes. */
    public FormAccessException(String code, String template, @Nullable Object... args) {
        super(code, template, args);
    }

    /** The same, caused by another error. */
    public FormAccessException(Throwable cause, String code, String template, @Nullable Object... args) {
        super(cause, code, template, args);
    }
}
