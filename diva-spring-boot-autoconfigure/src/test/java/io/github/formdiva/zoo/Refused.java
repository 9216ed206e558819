package io.github.formdiva.zoo;

/** What a model's setter throws for a value that it does not take. */
public final class Refused extends IllegalArgumentException {

    private static final long serialVersionUID = 1;

    public Refused(String reason) {
        super(reason);
    }
}
