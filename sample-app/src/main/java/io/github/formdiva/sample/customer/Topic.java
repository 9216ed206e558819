package io.github.formdiva.sample.customer;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;

/** What a customer wants to hear about. A retired topic is no longer offered. */
@Entity
@SuppressWarnings("UnusedVariable") // read by Hibernate and Diva
class Topic {

    @Id
    private @Nullable Long id;

    private @Nullable String name;

    private boolean retired;
}
