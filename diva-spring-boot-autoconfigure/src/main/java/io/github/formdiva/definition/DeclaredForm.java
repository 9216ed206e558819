package io.github.formdiva.definition;

/** A form with all that it inherits, before its model and the application's defaults are applied. */
public record DeclaredForm(Lineage lineage, Keys keys, DeclaredFields fields, Place place) {

    public String name() {
        return lineage.name();
    }

    public DeclaredForm withFields(DeclaredFields changed) {
        return new DeclaredForm(lineage, keys, changed, place);
    }
}
