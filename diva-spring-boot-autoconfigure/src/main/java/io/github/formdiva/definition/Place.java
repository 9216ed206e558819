package io.github.formdiva.definition;

/**
 * Where something was declared.
 *
 * @param file a file, or the name of a property source that has no lines
 * @param line counted from 1; 0 when there is none
 */
public record Place(String file, int line) {

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
