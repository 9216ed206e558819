package io.github.formdiva.jpa;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Table;
import jakarta.persistence.UniqueConstraint;
import jakarta.persistence.Version;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;

/** Entities with the habits of real applications: side effects, adders, filters and constraints that reach far. */
public final class Office {

    /** What constraints query with. */
    static EntityManager manager;

    private Office() {}

    @MappedSuperclass
    public abstract static class Stored {
        @Id
        @GeneratedValue
        Long id;

        public Long getId() {
            return id;
        }
    }

    @Entity(name = "Org")
    @FilterDef(name = "tenant", defaultCondition = "tenant = 1")
    @Filter(name = "tenant")
    public static class Org extends Stored {
        String name;
        int tenant;
        int counter;

        @OneToMany(mappedBy = "org")
        List<Project> projects = new ArrayList<>();

        @ManyToOne(fetch = FetchType.LAZY)
        Org owner;

        public List<Project> getProjects() {
            return projects;
        }

        public int nextNumber() {
            return ++counter;
        }

        public int getCounter() {
            return counter;
        }
    }

    @Entity(name = "Project")
    public static class Project extends Stored {
        String name;

        @ManyToOne(fetch = FetchType.LAZY)
        Org org;

        @ManyToOne(fetch = FetchType.LAZY)
        Project parent;

        @Lob
        String story;

        public Org getOrg() {
            return org;
        }

        public String getName() {
            return name;
        }

        @AssertTrue(message = "Another project has this name")
        public boolean isNamedUniquely() {
            return org == null
                    || org.getProjects().stream()
                            .noneMatch(other -> other != this && Objects.equals(other.getName(), name));
        }

        public Project getParent() {
            return parent;
        }

        @AssertTrue(message = "A project cannot lie inside itself")
        public boolean isNoCycle() {
            Project above = parent;
            for (int i = 0; i < 10 && above != null && above != this; i++) {
                above = above.getParent();
            }
            return above != this;
        }
    }

    @Entity(name = "Task")
    public static class Task extends Stored {
        @NotBlank
        String title;

        String state;
        int number;

        @ManyToOne(fetch = FetchType.LAZY)
        Org org;

        @ManyToOne(fetch = FetchType.LAZY)
        Project project;

        @OneToOne(cascade = CascadeType.ALL, fetch = FetchType.LAZY)
        Permit permit;

        public void setState(String next) {
            state = next;
            number = org.nextNumber();
        }

        @AssertTrue
        public boolean isInOneOrg() {
            return project.getOrg().equals(org);
        }

        @AssertTrue(message = "No numbers are left")
        public boolean isNumbered() {
            return org.getCounter() <= 1;
        }

        @AssertTrue
        public boolean isKnownToHibernate() {
            return Hibernate.getClass(org) == Org.class
                    && (state != null || manager.contains(org))
                    && manager.createQuery("select count(p) from Project p where p.org = :org", Long.class)
                                    .setParameter("org", org)
                                    .getSingleResult()
                            > 0;
        }
    }

    @Entity(name = "Permit")
    public static class Permit extends Stored {
        @Column(nullable = false)
        @NotBlank
        String serial;

        String note;
        int copies;
    }

    @Entity(name = "Team")
    public static class Team extends Stored {
        @Version
        Long version;

        String name;
        int size;

        @OneToMany(mappedBy = "team", cascade = CascadeType.ALL, orphanRemoval = true)
        @OrderBy("id")
        List<Player> players = new ArrayList<>();

        @OneToMany(mappedBy = "team")
        Set<Fan> fans = new HashSet<>();

        @ManyToMany(mappedBy = "follows")
        Set<Fan> followers = new HashSet<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "team_id", nullable = false)
        Set<Shirt> shirts = new HashSet<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn
        @OrderColumn(name = "place")
        List<Prize> prizes = new ArrayList<>();

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @OrderColumn(name = "place")
        List<Permit> permits = new ArrayList<>();

        @ElementCollection
        Set<Phone> phones = new HashSet<>();

        public List<Player> getPlayers() {
            return Collections.unmodifiableList(players);
        }

        public void addPlayer(Player player) {
            players.add(player);
            player.team = this;
            size++;
        }

        public void removePlayer(Player player) {
            players.remove(player);
            size--;
        }
    }

    @Entity(name = "Player")
    @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"team_id", "code"}))
    public static class Player extends Stored {
        @ManyToOne(fetch = FetchType.LAZY)
        Team team;

        String code;
        BigDecimal fee;

        @ManyToOne(fetch = FetchType.LAZY)
        Org club;

        @ManyToMany
        Set<Org> sponsors = new HashSet<>();

        @ElementCollection
        List<Phone> phones = new ArrayList<>();
    }

    @Entity(name = "Fan")
    public static class Fan extends Stored {
        String name;

        @ManyToOne
        Team team;

        @ManyToMany
        Set<Team> follows = new HashSet<>();
    }

    @Entity(name = "Shirt")
    @Table(uniqueConstraints = @UniqueConstraint(columnNames = {"team_id", "colour"}))
    public static class Shirt extends Stored {
        String colour;

        @Override
        public boolean equals(Object other) {
            return other instanceof Shirt shirt && Objects.equals(id, shirt.id);
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    @Entity(name = "Prize")
    public abstract static class Prize extends Stored {
        String name;
    }

    @Entity(name = "Cup")
    public static class Cup extends Prize {}

    @Embeddable
    public static class Phone {
        String digits;
        String note;

        @ManyToOne(fetch = FetchType.LAZY)
        Org carrier;
    }

    /** The tests change its columns, as a migration would. */
    @Entity(name = "Ledger")
    public static class Ledger extends Stored {
        BigDecimal price;
        BigDecimal rate;
        Long small;
        String story;
        String code;

        @Convert(converter = Initial.class)
        String coded;

        @ElementCollection
        List<BigDecimal> amounts = new ArrayList<>();

        @ElementCollection
        List<Phone> phones = new ArrayList<>();
    }

    public static class Initial implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text == null ? null : text.substring(0, 1);
        }

        @Override
        public String convertToEntityAttribute(String text) {
            return text;
        }
    }

    @Entity(name = "Seat")
    @IdClass(SeatId.class)
    public static class Seat {
        @Id
        int block;

        @Id
        int place;

        String name;
    }

    public record SeatId(int block, int place) implements Serializable {}
}
