package io.github.formdiva.sample.reseller;

import io.github.formdiva.sample.order.Product;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

/** A product that an applicant wants to sell. */
@Entity
@SuppressWarnings("UnusedVariable") // read by Hibernate and Diva
class Offer {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @ManyToOne(optional = false)
    private @Nullable Product product;

    @Min(1)
    @Max(9999)
    private int units;
}
