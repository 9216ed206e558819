package io.github.formdiva.model.kind;

import io.github.formdiva.value.InputError;

/** One or several of a list of options. */
final class ChoiceKind extends Kind {

    ChoiceKind(Definition definition) {
        super(definition, Holds.VALUE);
    }

    @Override
    public <R> R reader(Readers<R> readers) {
        return readers.choice();
    }

    @Override
    public InputError requiredError() {
        return InputError.of("required.choice");
    }
}
