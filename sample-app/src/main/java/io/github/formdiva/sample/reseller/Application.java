package io.github.formdiva.sample.reseller;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderColumn;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An application to resell products. Nothing of it reaches this table before the last page is sent. */
@Entity
@SuppressWarnings("UnusedVariable") // read by Hibernate and Diva
class Application {
    /** Random, since the receipt's address needs no login. */
    @Id
    @GeneratedValue
    private @Nullable UUID id;

    @NotBlank
    @Size(max = 80)
    private @Nullable String name;

    @NotBlank
    @Email
    private @Nullable String email;

    private boolean business;

    private @Nullable String company;

    @Lob
    private byte @Nullable [] logo;

    private @Nullable String logoName;

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn(name = "application_id")
    @OrderColumn(name = "position")
    private List<Offer> offers = new ArrayList<>();

    public @Nullable UUID getId() {
        return id;
    }
}
