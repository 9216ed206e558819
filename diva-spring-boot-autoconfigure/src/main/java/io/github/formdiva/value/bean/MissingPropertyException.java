package io.github.formdiva.value.bean;

/** A class lacks a property. Callers turn it into an error that names the form and field. */
public final class MissingPropertyException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Class<?> owner;
    private final String property;

    MissingPropertyException(Class<?> owner, String property) {
        super(owner.getName() + " has no property '" + property + "'", null, false, false);
        this.owner = owner;
        this.property = property;
    }

    public Class<?> owner() {
        return owner;
    }

    public String property() {
        return property;
    }
}
