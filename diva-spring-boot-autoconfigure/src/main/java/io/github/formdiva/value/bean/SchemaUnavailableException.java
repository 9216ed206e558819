package io.github.formdiva.value.bean;

/** The database could not be asked about its tables. The caller goes on without them, and asks again next time. */
public final class SchemaUnavailableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public SchemaUnavailableException(Throwable cause) {
        super(cause);
    }
}
