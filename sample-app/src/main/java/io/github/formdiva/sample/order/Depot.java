package io.github.formdiva.sample.order;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** Where an order can be collected. */
@Entity
@SuppressWarnings("UnusedVariable") // read by Hibernate
class Depot {

    @Id
    private @Nullable Long id;

    private @Nullable String name;

    @ManyToOne(optional = false)
    private @Nullable Region region;

    public @Nullable String getName() {
        return name;
    }
}
