package io.github.formdiva.model.kind;

/** A container of other fields, such as a fieldset. It has no value. */
final class LayoutKind extends Kind {

    LayoutKind(Definition definition) {
        super(definition, Holds.OTHER_FIELDS);
    }

    @Override
    public LabelPosition labelPosition() {
        return LabelPosition.BY_WIDGET;
    }
}
