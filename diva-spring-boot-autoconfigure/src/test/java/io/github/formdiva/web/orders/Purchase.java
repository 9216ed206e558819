package io.github.formdiva.web.orders;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.Set;

@Entity
class Purchase {

    enum State {
        OPEN,
        PAID {
            @Override
            public String toString() {
                return "Paid in full";
            }
        }
    }

    @Embeddable
    record Address(String city) {}

    /** It has no {@code equals}. */
    @Entity
    static class Depot {
        @Id
        long id;

        String name;
    }

    @Id
    long id;

    @Version
    int version;

    String title;
    LocalDate due;
    LocalTime pickup;
    Instant placed;
    int discount;

    @Column(precision = 10, scale = 2)
    BigDecimal total;

    @Enumerated(EnumType.STRING)
    State state;

    @Embedded
    Address address;

    @ManyToOne(fetch = FetchType.LAZY)
    Depot depot;

    @ManyToMany
    Set<Depot> stops = new HashSet<>();
}
