package io.github.formdiva.definition;

import java.util.List;

/**
 * A form with all that it inherits, before its model and the application's defaults are applied.
 *
 * @param lineage its name, then its ancestors' names, nearest first
 */
public record DeclaredForm(List<String> lineage, Keys keys, DeclaredFields fields, Place place) {

    public String name() {
        return lineage.get(0);
    }

    public DeclaredForm withFields(DeclaredFields changed) {
        return new DeclaredForm(lineage, keys, changed, place);
    }
}
