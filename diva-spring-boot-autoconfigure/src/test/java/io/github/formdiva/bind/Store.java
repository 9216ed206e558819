package io.github.formdiva.bind;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Entities without equals, and with setters that reach beyond their own object. */
public final class Store {

    private Store() {}

    @Entity(name = "Buyer")
    public static class Buyer {
        @Id
        @GeneratedValue
        Long id;

        @Version
        Long version;

        @NotBlank
        String name;

        Integer age;

        @Size(min = 8, max = 12)
        String password;

        @Embedded
        Address address;

        @ManyToOne(fetch = FetchType.LAZY)
        Land land;

        @ManyToOne(fetch = FetchType.LAZY)
        Land birthplace;

        @ManyToMany
        Set<Tag> tags = new HashSet<>();

        @OneToMany(mappedBy = "buyer", cascade = CascadeType.ALL, orphanRemoval = true)
        @OrderBy("id")
        List<Line> lines = new ArrayList<>();

        public List<Line> getLines() {
            return Collections.unmodifiableList(lines);
        }

        public void setTags(Set<Tag> tags) {
            this.tags = tags;
        }

        public void setLand(Land next) {
            land = next;
            if (next != null) {
                next.countMove();
            }
        }

        public void setAge(Integer next) {
            age = next;
            if (birthplace != null) {
                birthplace.countMove();
            }
        }
    }

    @Embeddable
    public static class Address {
        String street;
        String city;
    }

    @Entity(name = "Land")
    public static class Land {
        @Id
        String code;

        String name;
        int moves;

        public void countMove() {
            moves++;
        }
    }

    @Entity(name = "Tag")
    public static class Tag {
        @Id
        String code;

        @ManyToMany(mappedBy = "tags")
        Set<Buyer> buyers = new HashSet<>();
    }

    @Entity(name = "Line")
    public static class Line {
        @Id
        @GeneratedValue
        Long id;

        @ManyToOne(optional = false)
        Buyer buyer;

        @NotBlank
        String item;

        @Min(1)
        int qty;
    }
}
