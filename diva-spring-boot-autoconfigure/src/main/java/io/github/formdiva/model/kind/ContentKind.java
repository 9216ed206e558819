package io.github.formdiva.model.kind;

/** Something that shows data and is never posted, such as a table. */
final class ContentKind extends Kind {

    ContentKind(Definition definition) {
        super(definition, Holds.CONTENT);
    }

    @Override
    public LabelPosition labelPosition() {
        return LabelPosition.OPTIONAL;
    }
}
