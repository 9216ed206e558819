package io.github.formdiva.web;

import java.util.ArrayList;
import java.util.List;

/** Walks an exception's causes. */
final class Causes {

    private Causes() {}

    /** The exception itself, then its causes, each once. */
    static List<Throwable> of(Throwable error) {
        List<Throwable> causes = new ArrayList<>();
        for (Throwable cause = error; cause != null && !causes.contains(cause); cause = cause.getCause()) {
            causes.add(cause);
        }
        return causes;
    }
}
