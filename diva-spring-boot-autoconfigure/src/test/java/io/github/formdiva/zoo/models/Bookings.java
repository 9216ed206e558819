package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.oneOf;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;

/** Constraints that follow lazy associations, sum up rows, run queries and hand entities to them. */
public final class Bookings {

    private Bookings() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Booking.class, 1L)
                .form("""
                        fields:
                          - title
                          - slot
                          - {name: hall, choices: all, choice_label: name}
                          - {name: project, choices: all, choice_label: name}
                          - {name: parties, type: rows, fields: [name, seats]}
                        hidden: [version]
                        """)
                .rows("""
                        insert into org (id) values (1), (2);
                        insert into project (id, name, org_id) values (1, 'Ours', 1), (2, 'Also ours', 1), (3, 'Theirs', 2);
                        insert into hall (id, name, capacity) values (1, 'Large', 10), (2, 'Small', 4), (3, 'Other', 12);
                        insert into booking (id, version, title, slot, org_id, project_id, hall_id) values
                          (1, 0, 'Kick-off', 1, 1, 1, 1), (2, 0, 'Taken', 2, 1, 1, 1), (3, 0, 'Review', 3, 2, 3, 3);
                        insert into party (id, booking_id, name, seats) values (1, 1, 'Sales', 2), (2, 1, 'Legal', 3);
                        """)
                // As applications do whose constraints run queries, which must not run inside a flush.
                .property("jakarta.persistence.validation.mode", "none")
                .fetching(booking ->
                        List.of(booking.getOrg(), booking.getProject(), booking.getHall(), booking.getParties()))
                .types("title", oneOf("Free", "Open", "Taken"), Booking::setTitle)
                .types("slot", oneOf(2, 3, 4), Booking::setSlot)
                .chooses("hall", Hall.class, oneOf(2L, 3L), Booking::setHall)
                .chooses("project", Project.class, oneOf(2L, 3L), Booking::setProject)
                .edit(
                        "seat sales",
                        oneOf(1, 7, 8),
                        (user, seats) -> user.type(user.row("parties", "name", "Sales") + ".seats", seats),
                        (booking, seats, manager) ->
                                manager.find(Party.class, 1L).setSeats(seats))
                .edit(
                        "remove a party",
                        user -> user.remove("parties", "name", "Legal"),
                        (booking, manager) -> booking.getParties().remove(manager.find(Party.class, 2L)))
                .edit(
                        "add a party",
                        oneOf(1, 5, 6),
                        (user, seats) -> user.add("parties", "name", "Press", "seats", seats),
                        (booking, seats, manager) -> {
                            var party = new Party();
                            party.setBooking(booking);
                            party.setName("Press");
                            party.setSeats(seats);
                            booking.getParties().add(party);
                        }));
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = FreeCheck.class)
    public @interface Free {
        String message() default "The title or the hall is taken";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class FreeCheck implements ConstraintValidator<Free, Booking> {
        @Autowired
        private EntityManager manager;

        @Override
        public boolean isValid(Booking booking, ConstraintValidatorContext context) {
            return manager.createQuery(
                            "select id from Booking where id <> :id and (title = :title or hall = :hall and slot = :slot)",
                            Long.class)
                    .setParameter("id", booking.getId())
                    .setParameter("title", booking.getTitle())
                    .setParameter("hall", booking.getHall())
                    .setParameter("slot", booking.getSlot())
                    .getResultList()
                    .isEmpty();
        }
    }

    @Free
    @Entity(name = "Booking")
    public static class Booking {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private int version;

        private String title;

        private int slot;

        @ManyToOne(fetch = FetchType.LAZY)
        private Org org;

        @ManyToOne(fetch = FetchType.LAZY)
        private Project project;

        @ManyToOne(fetch = FetchType.LAZY)
        private Hall hall;

        @OneToMany(mappedBy = "booking", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<@Valid Party> parties = new ArrayList<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public int getSlot() {
            return slot;
        }

        public void setSlot(int slot) {
            this.slot = slot;
        }

        public Org getOrg() {
            return org;
        }

        public Project getProject() {
            return project;
        }

        public void setProject(Project project) {
            this.project = project;
        }

        public Hall getHall() {
            return hall;
        }

        public void setHall(Hall hall) {
            this.hall = hall;
        }

        public List<Party> getParties() {
            return parties;
        }

        @AssertTrue
        public boolean isOwnProject() {
            return project.getOrg().equals(org);
        }

        @AssertTrue
        public boolean isSeated() {
            return parties.stream().mapToInt(Party::getSeats).sum() <= hall.getCapacity();
        }
    }

    @Entity(name = "Org")
    public static class Org {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        public Long getId() {
            return id;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Org that && id != null && id.equals(that.getId());
        }

        @Override
        public int hashCode() {
            return Org.class.hashCode();
        }
    }

    @Entity(name = "Project")
    public static class Project {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        @ManyToOne
        private Org org;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public Org getOrg() {
            return org;
        }
    }

    @Entity(name = "Hall")
    public static class Hall {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        private int capacity;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public int getCapacity() {
            return capacity;
        }
    }

    @Entity(name = "Party")
    public static class Party {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        private Booking booking;

        @NotBlank
        private String name;

        @Positive
        private int seats;

        public Long getId() {
            return id;
        }

        public Booking getBooking() {
            return booking;
        }

        public void setBooking(Booking booking) {
            this.booking = booking;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public int getSeats() {
            return seats;
        }

        public void setSeats(int seats) {
            this.seats = seats;
        }
    }
}
