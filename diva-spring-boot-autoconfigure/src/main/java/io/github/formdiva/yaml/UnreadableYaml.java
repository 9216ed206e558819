package io.github.formdiva.yaml;

import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;

/** A mistake after which the rest of a file cannot be read. It never leaves this package. */
final class UnreadableYaml extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final int line;
    private final String problem;
    private final String fix;

    UnreadableYaml(int line, String problem, String fix) {
        super(problem, null, false, false);
        this.line = line;
        this.problem = problem;
        this.fix = fix;
    }

    static UnreadableYaml tooDeep(int line) {
        return new UnreadableYaml(
                line,
                "Lists and maps are nested more than " + Limits.NESTING + " deep.",
                "Check the brackets, the indentation and the aliases.");
    }

    Mistake in(String file) {
        return FileMistakes.at(new Place(file, line), problem, fix);
    }
}
