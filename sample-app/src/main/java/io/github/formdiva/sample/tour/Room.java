package io.github.formdiva.sample.tour;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** Where a talk is given. */
@Entity
class Room {

    @Id
    private @Nullable Long id;

    private @Nullable String name;

    @Override
    public String toString() {
        return name + " (id " + id + ")";
    }
}
