package io.github.formdiva.model.kind;

/** A button. The submission tells whether it was pressed, and nothing is stored. */
final class ButtonKind extends Kind {

    ButtonKind(Definition definition) {
        super(definition, Holds.COMMAND);
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.button();
    }

    @Override
    public LabelPosition labelPosition() {
        return LabelPosition.INSIDE;
    }
}
