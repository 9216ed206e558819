package io.github.formdiva.benchmark;

import java.util.Locale;

/** An option as the peers get it, with its id worked out beforehand. */
public record Item(String value, String label, String id) {

    Item(String value, String label) {
        this(value, label, value.toLowerCase(Locale.ROOT));
    }
}
