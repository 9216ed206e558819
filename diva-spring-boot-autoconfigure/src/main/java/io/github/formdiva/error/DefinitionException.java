package io.github.formdiva.error;

import java.util.List;

/**
 * Form definitions have mistakes. The code is {@code definition.invalid}, the message reports every mistake with its
 * fix, and {@link #leader()} is the file and line of the first.
 */
public final class DefinitionException extends DivaException {

    private static final long serialVersionUID = 1L;

    private final Mistake[] mistakes;

    /** Reports one or more mistakes. */
    public DefinitionException(List<Mistake> mistakes) {
        this(new Report(mistakes));
    }

    private DefinitionException(Report report) {
        super(report, "definition.invalid");
        this.mistakes = report.mistakes().toArray(Mistake[]::new);
    }

    /** The mistakes, without duplicates, ordered by file and line. */
    public List<Mistake> mistakes() {
        return List.of(mistakes);
    }
}
