package io.github.formdiva.yaml;

import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;

/** Mistakes that are found before it is known which form or field they belong to. */
final class FileMistakes {

    private FileMistakes() {}

    static Mistake at(Place place, String problem, String fix) {
        return new Mistake(place.file(), place.line(), null, null, problem, fix);
    }
}
