package io.github.formdiva.definition;

import io.github.formdiva.error.Mistake;

/**
 * Where something was declared.
 *
 * @param file a file, or the name of a property source that has no lines
 * @param line counted from 1; 0 when there is none
 */
public record Place(String file, int line) {

    /** A mistake that is found before it is known which form or field it belongs to. */
    public Mistake mistake(String problem, String fix) {
        return new Mistake(file, line, null, null, problem, fix);
    }

    /** A mistake in a form, but in none of its fields. */
    public Mistake mistakeIn(String form, String problem, String fix) {
        return new Mistake(file, line, form, null, problem, fix);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
