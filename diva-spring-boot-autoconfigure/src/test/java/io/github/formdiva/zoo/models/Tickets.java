package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.number;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import io.github.formdiva.zoo.Refused;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Setters that do more than set: they count on a lazy association, keep a history, derive columns and refuse. */
public final class Tickets {

    private Tickets() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Ticket.class, 1L)
                .form("""
                        fields: [title, category, status, estimate, {name: assignee, choices: all, choice_label: name}]
                        hidden: [version]
                        """)
                .rows("""
                        insert into org (id, counter) values (1, 40);
                        insert into agent (id, name, workload) values (1, 'Ada', 1), (2, 'Bo', 0);
                        insert into ticket (id, version, org_id, title, slug, category, serial, status, estimate, changes, assignee_id)
                          values (1, 0, 1, 'Old Title', 'kept-from-import', null, 0, 'OPEN', 1, 0, 1);
                        insert into event (id, ticket_id, what) values (1, 1, 'opened');
                        """)
                .fetching(ticket -> Arrays.asList(ticket.getOrg(), ticket.getHistory(), ticket.getAssignee()))
                .types("title", text(20), Ticket::setTitle)
                .types("category", mostly(oneOf("bug", "wish"), "far too long"), Ticket::setCategory)
                .types("estimate", number(3, 9), Ticket::setEstimate)
                .edit(
                        "choose a status",
                        oneOf(Status.DONE, Status.WAITING),
                        (user, status) -> user.choose("status", status),
                        (ticket, status, manager) -> ticket.setStatus(status))
                .chooses("assignee", Agent.class, oneOf(2L, null), Ticket::setAssignee)
                .refuses(
                        "number and reassign a ticket that has no title",
                        "required",
                        user -> user.type("category", "bug")
                                .choose("assignee", 2)
                                .choose("status", "DONE")
                                .type("title", "")));
    }

    public enum Status {
        OPEN,
        WAITING,
        DONE
    }

    @Entity(name = "Ticket")
    public static class Ticket {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private int version;

        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE)
        private Org org;

        @NotBlank
        @Size(max = 20)
        private String title;

        private String slug;

        @Size(max = 8)
        private String category;

        private int serial;

        @Enumerated(EnumType.STRING)
        private Status status;

        private int estimate;

        @Embedded
        private Audit audit = new Audit();

        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.MERGE)
        private Agent assignee;

        @OneToMany(mappedBy = "ticket", cascade = CascadeType.ALL)
        private List<Event> history = new ArrayList<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public Org getOrg() {
            return org;
        }

        public String getTitle() {
            return title;
        }

        public String getSlug() {
            return slug;
        }

        public String getCategory() {
            return category;
        }

        public int getSerial() {
            return serial;
        }

        public Status getStatus() {
            return status;
        }

        public int getEstimate() {
            return estimate;
        }

        public Audit getAudit() {
            return audit;
        }

        public Agent getAssignee() {
            return assignee;
        }

        public List<Event> getHistory() {
            return history;
        }

        public void setTitle(String title) {
            this.title = title;
            slug = title == null ? null : title.toLowerCase(Locale.ROOT).replace(' ', '-');
            audit.count();
        }

        public void setCategory(String category) {
            this.category = category;
            serial = org.nextNumber();
        }

        public void setStatus(Status status) {
            var event = new Event();
            event.setTicket(this);
            event.setWhat(this.status + " to " + status);
            history.add(event);
            this.status = status;
        }

        public void setEstimate(int estimate) {
            audit.count();
            if (estimate > 9) {
                throw new Refused("Split the ticket");
            }
            this.estimate = estimate;
        }

        public void setAssignee(Agent assignee) {
            this.assignee = assignee;
            if (assignee != null) {
                assignee.takeOn();
            }
        }
    }

    @Embeddable
    public static class Audit {
        private int changes;

        public int getChanges() {
            return changes;
        }

        void count() {
            changes++;
        }
    }

    @Entity(name = "Org")
    public static class Org {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private int counter;

        public Long getId() {
            return id;
        }

        public int getCounter() {
            return counter;
        }

        public int nextNumber() {
            return ++counter;
        }
    }

    @Entity(name = "Agent")
    public static class Agent {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        private int workload;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public int getWorkload() {
            return workload;
        }

        public void takeOn() {
            workload++;
        }
    }

    @Entity(name = "Event")
    public static class Event {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        private Ticket ticket;

        private String what;

        public Long getId() {
            return id;
        }

        public Ticket getTicket() {
            return ticket;
        }

        public void setTicket(Ticket ticket) {
            this.ticket = ticket;
        }

        public String getWhat() {
            return what;
        }

        public void setWhat(String what) {
            this.what = what;
        }
    }
}
