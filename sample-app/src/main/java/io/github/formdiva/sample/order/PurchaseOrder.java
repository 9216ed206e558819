package io.github.formdiva.sample.order;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Diva changes the list of lines in place, so Hibernate inserts, moves and deletes only what the user did. */
@Entity
@SuppressWarnings("UnusedVariable") // read by Hibernate and Diva
class PurchaseOrder {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @Version
    private @Nullable Long version;

    @NotBlank
    @Pattern(regexp = "[A-Z]{2}-[0-9]{1,8}")
    private @Nullable String reference;

    @Column(nullable = false)
    @Enumerated(EnumType.STRING)
    private @Nullable Delivery delivery;

    private @Nullable String address;

    @ManyToOne
    private @Nullable Region region;

    @ManyToOne
    private @Nullable Depot depot;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "order_id")
    @OrderColumn(name = "position")
    private List<OrderLine> lines = new ArrayList<>();

    public @Nullable Long getId() {
        return id;
    }

    public @Nullable String getReference() {
        return reference;
    }

    public List<OrderLine> getLines() {
        return lines;
    }
}
