package io.github.formdiva.store;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

@Entity
class Permit {

    @Id
    @GeneratedValue
    Long id;

    @Version
    Long version;

    @NotBlank
    String holder;

    String note;

    @Column(length = 1000)
    byte[] scan;

    @Column(length = 20)
    String scanName;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn
    @OrderBy("id")
    List<Vehicle> vehicles = new ArrayList<>();

    @Override
    public String toString() {
        String file = scan == null ? null : new String(scan, StandardCharsets.UTF_8);
        return holder + " " + note + " " + scanName + "=" + file + " "
                + vehicles.stream().map(vehicle -> vehicle.plate).toList();
    }

    @jakarta.persistence.Embeddable
    record Place(int line, String letter) {}

    @Entity(name = "Seat")
    static class Seat {

        @jakarta.persistence.EmbeddedId
        Place id;

        String guest;

        Seat() {}

        Seat(Place id) {
            this.id = id;
        }
    }

    @Entity(name = "Vehicle")
    static class Vehicle {

        @Id
        @GeneratedValue
        Long id;

        String plate;
    }
}
