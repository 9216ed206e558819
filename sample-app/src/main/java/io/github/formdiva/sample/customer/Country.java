package io.github.formdiva.sample.customer;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** Where a customer lives. */
@Entity
class Country {

    @Id
    private @Nullable String code;

    private @Nullable String name;

    public @Nullable String getName() {
        return name;
    }
}
