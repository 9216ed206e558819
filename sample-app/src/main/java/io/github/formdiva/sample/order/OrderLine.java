package io.github.formdiva.sample.order;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.jspecify.annotations.Nullable;

/** One row of the order form. */
@Entity
class OrderLine {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @ManyToOne(optional = false)
    private @Nullable Product product;

    @Min(1)
    @Max(999)
    private int quantity;

    public @Nullable Product getProduct() {
        return product;
    }

    public int getQuantity() {
        return quantity;
    }
}
