package io.github.formdiva.benchmark;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.List;

/** An entity with a lazy list of rows, each of which chooses another entity. */
@Entity
public class Invoice {
    @Id
    @GeneratedValue
    Long id;

    @Version
    Long version;

    @OneToMany(mappedBy = "invoice", cascade = CascadeType.ALL, orphanRemoval = true)
    @OrderBy("id")
    List<Line> lines = new ArrayList<>();

    @Entity(name = "InvoiceLine")
    public static class Line {
        @Id
        @GeneratedValue
        Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        Invoice invoice;

        @ManyToOne(fetch = FetchType.LAZY)
        Product product;

        @NotBlank
        String note;

        @Min(1)
        int quantity;
    }

    @Entity(name = "Product")
    public static class Product {
        @Id
        @GeneratedValue
        Long id;

        String name;
    }
}
