package io.github.formdiva.sample.tour;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** The tour's entity. Diva reads and writes an entity's fields, so it needs no accessors. */
@Entity
@SuppressWarnings("UnusedVariable")
class Talk {

    enum Audience {
        BEGINNERS,
        EVERYONE,
        EXPERTS
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    @NotBlank
    @Size(max = 80)
    private @Nullable String title;

    private @Nullable LocalDateTime startsAt;

    @Min(5)
    @Max(180)
    private int minutes;

    @Column(nullable = false)
    @Enumerated(EnumType.STRING)
    private @Nullable Audience audience;

    @ManyToOne
    private @Nullable Room room;

    private boolean recorded;
}
