package io.github.formdiva.sample.order;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** A group of depots. */
@Entity
class Region {

    @Id
    private @Nullable Long id;

    private @Nullable String name;

    public @Nullable String getName() {
        return name;
    }
}
