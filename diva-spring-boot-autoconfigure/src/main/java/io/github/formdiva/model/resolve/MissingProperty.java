package io.github.formdiva.model.resolve;

import io.github.formdiva.definition.Spelling;
import io.github.formdiva.model.FormEnvironment;
import io.github.formdiva.value.bean.MissingPropertyException;

/** The words of the mistake that a key names a property which its class lacks. */
record MissingProperty(String problem, String fix) {

    static MissingProperty of(MissingPropertyException e, FormEnvironment environment) {
        return new MissingProperty(
                "The class " + e.getMessage() + ".",
                Spelling.suggest(e.property(), environment.beans().names(e.owner())));
    }
}
