package io.github.formdiva.sample.order;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** One of 100,000, which the chooser searches in the database. */
@Entity
public class Product {

    @Id
    private @Nullable Long id;

    private @Nullable String name;

    public @Nullable String getName() {
        return name;
    }
}
