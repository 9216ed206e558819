package io.github.formdiva.jpa;

import jakarta.persistence.AttributeOverride;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.hibernate.annotations.CreationTimestamp;

/** Demo entities, with one property for each kind of mapping. */
final class Shop {

    private Shop() {}

    @MappedSuperclass
    static class Stored<K> {
        @Id
        @GeneratedValue
        K id;

        @Version
        int version;
    }

    /** Its name is a keyword of JPQL. */
    @Entity(name = "Order")
    @Table(name = "orders")
    static class Order extends Stored<Long> {
        String title;
        int quantity;
        Address billing;

        @AttributeOverride(name = "city", column = @Column(name = "shipping_city", length = 90))
        Address shipping;

        @ManyToOne(fetch = FetchType.LAZY)
        Country destination;

        @ManyToOne
        Country origin;

        @OneToMany(mappedBy = "purchase")
        List<Product> products;

        public String getSummary() {
            return quantity + " " + title;
        }
    }

    @Embeddable
    static class Address {
        @Column(length = 40)
        String city;
    }

    @Entity(name = "Country")
    static class Country {
        @Id
        @Column(length = 2)
        String code;

        String name;
    }

    @Entity(name = "Product")
    static class Product {
        @Id
        @GeneratedValue
        long id;

        @Column(nullable = false, length = 30)
        String name;

        @Column(length = 30)
        @Size(max = 10)
        String brief;

        @Size(max = 500)
        String blurb;

        @Lob
        String manual;

        @Column(columnDefinition = "text")
        String story;

        @Column(precision = 5, scale = 2)
        BigDecimal price;

        @Column(precision = 5, scale = 2)
        @DecimalMin("0.005")
        BigDecimal deposit;

        @Column(scale = 3)
        BigDecimal weight;

        BigDecimal rating;

        @Temporal(TemporalType.DATE)
        Date released;

        @CreationTimestamp
        @Column(nullable = false)
        Instant created;

        @Transient
        String draft;

        @ManyToOne(optional = false)
        Order purchase;
    }

    @Entity(name = "Depot")
    static class Depot {
        private Integer key;
        private String town;

        @Id
        @Column(name = "depot_key")
        public Integer getKey() {
            return key;
        }

        public void setKey(Integer key) {
            this.key = key;
        }

        @Column(length = 12)
        public String getTown() {
            return town;
        }

        public void setTown(String town) {
            this.town = town;
        }
    }

    @Embeddable
    record Slot(int aisle, int tier) implements Serializable {}

    @Entity(name = "Shelf")
    static class Shelf {
        @EmbeddedId
        Slot slot;
    }

    record StockKey(String country, int batch) implements Serializable {}

    @Entity(name = "Stock")
    @IdClass(StockKey.class)
    static class Stock {
        @Id
        @ManyToOne
        Country country;

        @Id
        int batch;
    }
}
