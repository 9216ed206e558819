package io.github.formdiva.yaml;

import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;

/** An error that stops the reading of a file. It is always caught and reported as a {@link Mistake}. */
public final class UnreadableYamlException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int line;
    private final String problem;
    private final String fix;

    UnreadableYamlException(int line, String problem, String fix) {
        super(problem, null, false, false);
        this.line = line;
        this.problem = problem;
        this.fix = fix;
    }

    public static UnreadableYamlException tooDeep(int line) {
        return new UnreadableYamlException(
                line,
                "Lists and maps are nested more than " + Limits.NESTING + " deep.",
                "Check the brackets, the indentation and the aliases.");
    }

    public Mistake in(String file) {
        return new Place(file, line).mistake(problem, fix);
    }
}
