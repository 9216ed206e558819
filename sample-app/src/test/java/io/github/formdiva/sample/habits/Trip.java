package io.github.formdiva.sample.habits;

import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

@Entity
public class Trip {

    @Id
    @GeneratedValue
    public Long id;

    @Version
    public long version;

    /** The browser knows nothing of a blank, so that gives an error from the server. */
    @NotBlank
    public String name;

    public boolean abroad;
    public String passport;
    public String ticket;

    @ElementCollection
    public Set<String> teams = new HashSet<>();

    @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
    @JoinColumn
    @OrderBy("id")
    public List<Traveller> travellers = new ArrayList<>();

    @Entity(name = "Traveller")
    public static class Traveller {

        @Id
        @GeneratedValue
        public Long id;

        public String name;
        public Integer bags;
    }
}
