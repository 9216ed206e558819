package io.github.formdiva.error;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong in a definition.
 *
 * @param file the file, or other source, that holds the definition
 * @param line the line, counted from 1, or 0 where the source has no lines
 * @param form the form's name, or null if the mistake is in no form
 * @param field the field's name, or null if the mistake is in no field
 * @param problem what is wrong
 * @param fix what to do about it
 */
public record Mistake(
        String file,
        int line,
        @Nullable String form,
        @Nullable String field,
        String problem,
        String fix) implements Serializable {}
