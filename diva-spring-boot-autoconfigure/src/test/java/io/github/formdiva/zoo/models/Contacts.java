package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.number;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hibernate.annotations.OptimisticLock;

/** Values without ids: embeddables with and without {@code equals}, in sets, lists and bags. */
public final class Contacts {

    private static final String FORM = """
            fields:
              - name
              - home.city
              - {name: phones, type: rows, fields: [digits]}
              - {name: emails, type: rows, fields: [address]}
              - {name: stays, type: rows, fields: [town, nights]}
              - {name: calls, type: rows, fields: [topic]}
              - nicknames
              - channels
            hidden: [version]
            """;

    private static final String ROWS = """
            insert into contact (id, version, name, city, zip) values (1, 0, 'Ada', 'Oslo', '0150'), (2, 0, 'Bo', null, null);
            insert into contact_phones (contact_id, digits, note) values
              (1, '111', 'home'), (1, '222', 'work'), (1, '333', 'boat'), (1, '444', 'car'), (1, '444', 'van'), (2, '111', 'x');
            insert into contact_emails (contact_id, address, bounces) values (1, 'a@x.no', 1), (1, 'b@x.no', 2), (1, 'c@x.no', 3);
            insert into contact_stays (contact_id, stays_order, town, nights, receipt) values
              (1, 0, 'Rome', 1, 'r'), (1, 1, 'Bern', 2, 'b'), (1, 2, 'Riga', 3, 'g');
            insert into contact_calls (contact_id, topic, agent) values (1, 'Bill', 'Al'), (1, 'Move', 'Cy'), (1, 'Move', 'Di');
            insert into contact_nicknames (contact_id, nicknames_order, nicknames) values (1, 0, 'Addy'), (1, 1, 'A'), (1, 2, 'Addy');
            insert into contact_channels (contact_id, channels) values (1, 'MAIL');
            """;

    private Contacts() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Contact.class, 1L)
                .form(FORM)
                .rows(ROWS)
                .fetching(c -> List.of(
                        c.getPhones(), c.getEmails(), c.getStays(), c.getCalls(), c.getNicknames(), c.getChannels()))
                .types("name", text(20), Contact::setName)
                .types(
                        "home.city",
                        text(12),
                        (contact, city) -> contact.getHome().setCity(city))
                .edit(
                        "change a phone",
                        mostly(oneOf("555", "333"), "abc", null),
                        (user, digits) -> user.type(user.row("phones", "digits", "111") + ".digits", digits),
                        (contact, digits, manager) -> contact.getPhones().stream()
                                .filter(phone -> "home".equals(phone.getNote()))
                                .forEach(phone -> phone.setDigits(digits)))
                .edit(
                        "remove a phone",
                        user -> user.remove("phones", "digits", "222"),
                        (contact, manager) -> contact.getPhones().removeIf(phone -> "222".equals(phone.getDigits())))
                .edit(
                        "add a phone",
                        mostly(oneOf("666"), "abc"),
                        (user, digits) -> user.add("phones", "digits", digits),
                        (contact, digits, manager) -> contact.getPhones().add(Phone.of(digits)))
                .edit(
                        "change an email",
                        mostly(oneOf("z@x.no"), "z"),
                        (user, address) -> user.type(user.row("emails", "address", "b@x.no") + ".address", address),
                        (contact, address, manager) -> {
                            contact.getEmails().remove(Mailbox.of("b@x.no", 2));
                            contact.getEmails().add(Mailbox.of(address, 2));
                        })
                .edit(
                        "change a stay",
                        number(1, 30),
                        (user, nights) -> user.type(user.row("stays", "town", "Bern") + ".nights", nights),
                        (contact, nights, manager) -> contact.getStays()
                                .replaceAll(stay -> stay.town().equals("Bern") ? new Stay("Bern", nights, "b") : stay))
                .edit(
                        "move a stay up",
                        user -> user.moveUp("stays", "town", "Riga"),
                        (contact, manager) -> Collections.swap(contact.getStays(), 1, 2))
                .edit(
                        "remove a call",
                        user -> user.remove("calls", "topic", "Bill"),
                        (contact, manager) -> contact.getCalls()
                                .removeIf(call -> call.getTopic().equals("Bill")))
                .edit(
                        "change a nickname",
                        mostly(oneOf("Dee"), "far too long"),
                        (user, text) -> user.retype("nicknames", "A", text),
                        (contact, text, manager) -> contact.getNicknames().set(1, text))
                .edit(
                        "tick a channel",
                        user -> user.tick("channels", "PHONE", true),
                        (contact, manager) -> contact.getChannels().add(Channel.PHONE))
                .creates(
                        text(20),
                        (user, name) -> user.type("name", name).add("phones", "digits", "777"),
                        (contact, name, manager) -> {
                            contact.setName(name);
                            contact.getPhones().add(Phone.of("777"));
                        }));
    }

    public enum Channel {
        MAIL,
        PHONE
    }

    @Entity(name = "Contact")
    public static class Contact {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private int version;

        @NotBlank
        @Size(max = 20)
        private String name;

        @Valid
        @Embedded
        private Address home;

        // Without equals, Hibernate finds the set changed at every flush.
        @OptimisticLock(excluded = true)
        @ElementCollection
        private Set<@Valid Phone> phones = new HashSet<>();

        @ElementCollection
        private Set<@Valid Mailbox> emails = new HashSet<>();

        @ElementCollection
        @OrderColumn
        private List<@Valid Stay> stays = new ArrayList<>();

        @ElementCollection
        private List<Call> calls = new ArrayList<>();

        @ElementCollection
        @OrderColumn
        private List<@Size(max = 8) String> nicknames = new ArrayList<>();

        @ElementCollection
        @Enumerated(EnumType.STRING)
        private Set<Channel> channels = new HashSet<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Address getHome() {
            return home;
        }

        public void setHome(Address home) {
            this.home = home;
        }

        public Set<Phone> getPhones() {
            return phones;
        }

        public Set<Mailbox> getEmails() {
            return emails;
        }

        public List<Stay> getStays() {
            return stays;
        }

        public List<Call> getCalls() {
            return calls;
        }

        public List<String> getNicknames() {
            return nicknames;
        }

        public Set<Channel> getChannels() {
            return channels;
        }
    }

    @Embeddable
    public static class Address {
        @Size(max = 12)
        private String city;

        private String zip;

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }

        public String getZip() {
            return zip;
        }
    }

    @Embeddable
    public static class Phone {
        @NotNull
        @Pattern(regexp = "[0-9]+")
        private String digits;

        private String note = "new";

        public String getDigits() {
            return digits;
        }

        public void setDigits(String digits) {
            this.digits = digits;
        }

        public String getNote() {
            return note;
        }

        static Phone of(String digits) {
            var phone = new Phone();
            phone.setDigits(digits);
            return phone;
        }
    }

    @Embeddable
    public static class Mailbox {
        @NotNull
        @Email
        private String address;

        private int bounces;

        public String getAddress() {
            return address;
        }

        public void setAddress(String address) {
            this.address = address;
        }

        public int getBounces() {
            return bounces;
        }

        public void setBounces(int bounces) {
            this.bounces = bounces;
        }

        static Mailbox of(String address, int bounces) {
            var mailbox = new Mailbox();
            mailbox.setAddress(address);
            mailbox.setBounces(bounces);
            return mailbox;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Mailbox that && Objects.equals(address, that.getAddress());
        }

        @Override
        public int hashCode() {
            return Objects.hashCode(address);
        }
    }

    @Embeddable
    public record Stay(String town, @Min(1) @Max(30) int nights, String receipt) {}

    @Embeddable
    public static class Call {
        private String topic;

        private String agent;

        public String getTopic() {
            return topic;
        }

        public void setTopic(String topic) {
            this.topic = topic;
        }

        public String getAgent() {
            return agent;
        }
    }
}
