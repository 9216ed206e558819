package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.amount;
import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The three kinds of inheritance and a mapped superclass, on a target that is a proxy. */
public final class Payments {

    private Payments() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Company.class, 1L)
                .form("""
                        fields:
                          - name
                          - vat
                          - {name: payments, type: rows, fields: [reference, amount]}
                          - {name: plan, choices: all, choice_label: name}
                          - {name: parent, type: chooser, choices: all, choice_label: name}
                        hidden: [version]
                        """)
                .rows("""
                        insert into party (id, version, name) values (1, 0, 'Acme'), (2, 0, 'Holding'), (3, 0, 'Secret person');
                        insert into company (id, vat, plan_id, parent_id) values (1, 'NO1', 1, null), (2, 'NO2', null, null);
                        insert into person (id, born) values (3, 1980);
                        insert into monthly (id, version, name, fee) values (1, 0, 'Small', 5);
                        insert into yearly (id, version, name, discount) values (2, 0, 'Large', 10);
                        insert into payment (dtype, id, version, party_id, reference, amount, digits, iban) values
                          ('Card', 1, 0, 1, 'A', 1.00, '4242', null), ('Transfer', 2, 0, 1, 'B', 2.00, null, 'NO93'),
                          ('Card', 3, 0, 1, 'C', 3.00, '1881', null);
                        """)
                .loadedBy(manager -> manager.getReference(Company.class, 1L))
                .fetching(company -> List.of(company.getPayments()))
                .types("name", text(20), Company::setName)
                .types("vat", text(9), Company::setVat)
                .chooses("plan", Plan.class, oneOf(2L, null), Company::setPlan)
                .edit(
                        "find a parent",
                        user -> user.search("parent", "hold").choose("parent", 2),
                        (company, manager) -> company.setParent(manager.find(Company.class, 2L)))
                .edit(
                        "change a transfer",
                        mostly(amount(), new BigDecimal("0.5")),
                        (user, amount) -> user.type(user.row("payments", "reference", "B") + ".amount", amount),
                        (company, amount, manager) ->
                                manager.find(Payment.class, 2L).setAmount(amount))
                .edit(
                        "change a card payment",
                        amount(),
                        (user, amount) -> user.type(user.row("payments", "reference", "C") + ".amount", amount),
                        (company, amount, manager) ->
                                manager.find(Payment.class, 3L).setAmount(amount))
                .edit(
                        "remove a payment",
                        user -> user.remove("payments", "reference", "A"),
                        (company, manager) -> company.getPayments().removeIf(payment -> payment.getId() == 1))
                .offers("parent", "party", "select id from Company")
                .offers("plan", "yearly", "select id from Plan"));
    }

    @MappedSuperclass
    public abstract static class Base {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private int version;

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }
    }

    @Inheritance(strategy = InheritanceType.JOINED)
    @Entity(name = "Party")
    public abstract static class Party extends Base {
        @NotBlank
        @Size(max = 20)
        private String name;

        @OneToMany(mappedBy = "party", cascade = CascadeType.ALL, orphanRemoval = true)
        @OrderBy("id")
        private List<@Valid Payment> payments = new ArrayList<>();

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public List<Payment> getPayments() {
            return payments;
        }
    }

    @Entity(name = "Company")
    public static class Company extends Party {
        @Size(max = 9)
        private String vat;

        @ManyToOne(fetch = FetchType.LAZY)
        private Plan plan;

        @ManyToOne(fetch = FetchType.LAZY)
        private Company parent;

        public String getVat() {
            return vat;
        }

        public void setVat(String vat) {
            this.vat = vat;
        }

        public Plan getPlan() {
            return plan;
        }

        public void setPlan(Plan plan) {
            this.plan = plan;
        }

        public Company getParent() {
            return parent;
        }

        public void setParent(Company parent) {
            this.parent = parent;
        }
    }

    @Entity(name = "Person")
    public static class Person extends Party {
        private int born;

        public int getBorn() {
            return born;
        }
    }

    @Entity(name = "Payment")
    public abstract static class Payment extends Base {
        @ManyToOne(fetch = FetchType.LAZY)
        private Party party;

        @NotBlank
        private String reference;

        @Positive
        private BigDecimal amount;

        public Party getParty() {
            return party;
        }

        public void setParty(Party party) {
            this.party = party;
        }

        public String getReference() {
            return reference;
        }

        public void setReference(String reference) {
            this.reference = reference;
        }

        public BigDecimal getAmount() {
            return amount;
        }

        public void setAmount(BigDecimal amount) {
            this.amount = amount;
        }
    }

    @Entity(name = "Card")
    public static class Card extends Payment {
        private String digits;

        public String getDigits() {
            return digits;
        }
    }

    @Entity(name = "Transfer")
    public static class Transfer extends Payment {
        private String iban;

        public String getIban() {
            return iban;
        }

        @AssertTrue
        public boolean isWorthTheFee() {
            return getAmount() == null || getAmount().compareTo(BigDecimal.ONE) >= 0;
        }
    }

    @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
    @Entity(name = "Plan")
    public abstract static class Plan extends Base {
        private String name;

        public String getName() {
            return name;
        }
    }

    @Entity(name = "Monthly")
    public static class Monthly extends Plan {
        private int fee;

        public int getFee() {
            return fee;
        }
    }

    @Entity(name = "Yearly")
    public static class Yearly extends Plan {
        private int discount;

        public int getDiscount() {
            return discount;
        }
    }
}
