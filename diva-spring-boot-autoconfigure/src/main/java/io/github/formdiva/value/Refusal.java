package io.github.formdiva.value;

import java.util.List;

/** Why posted text cannot be used: the end of a {@code diva.error.} key, and the arguments that follow the label. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String code;
    private final transient List<Object> args;

    public Refusal(String code, Object... args) {
        super(code, null, false, false);
        this.code = code;
        this.args = List.of(args);
    }

    public String code() {
        return code;
    }

    public List<Object> args() {
        return args;
    }
}
