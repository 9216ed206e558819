package io.github.formdiva.value;

/** Posted text cannot be converted. Readers catch it, so it has no stack trace. */
public final class InvalidInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient InputError error;

    public InvalidInputException(String code, Object... args) {
        super(code, null, false, false);
        this.error = InputError.of(code, args);
    }

    public InputError error() {
        return error;
    }
}
