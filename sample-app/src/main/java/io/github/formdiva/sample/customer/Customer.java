package io.github.formdiva.sample.customer;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Version;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The form's types, options and rules come from these fields. Diva writes them directly, so there are no setters. */
@Entity
@SuppressWarnings("UnusedVariable") // read by Hibernate and Diva
class Customer {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @Version
    private @Nullable Long version;

    @NotBlank
    @Size(max = 80)
    private @Nullable String name;

    @NotBlank
    @Email
    private @Nullable String email;

    @Past
    private @Nullable LocalDate birthday;

    @ManyToOne
    private @Nullable Country country;

    @Column(nullable = false)
    @Enumerated(EnumType.STRING)
    private @Nullable Plan plan;

    @PositiveOrZero
    @Column(precision = 8, scale = 2)
    private @Nullable BigDecimal creditLimit;

    @ManyToMany
    private Set<Topic> topics = new HashSet<>();

    private boolean newsletter;

    @Column(secondPrecision = 6)
    private @Nullable LocalTime callTime;

    @Column(length = 4000)
    private @Nullable String notes;

    @Lob
    private byte @Nullable [] contract;

    private @Nullable String contractName;

    public @Nullable Long getId() {
        return id;
    }

    public @Nullable String getName() {
        return name;
    }

    public @Nullable String getEmail() {
        return email;
    }

    public @Nullable Country getCountry() {
        return country;
    }

    public @Nullable Plan getPlan() {
        return plan;
    }

    public byte @Nullable [] getContract() {
        return contract;
    }

    public @Nullable String getContractName() {
        return contractName;
    }
}
