package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.amount;
import static io.github.formdiva.zoo.Values.mostly;
import static io.github.formdiva.zoo.Values.number;
import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import io.github.formdiva.zoo.User;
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
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/** The usual parent and children: a bag on the {@code mappedBy} side, adders, lazy references and a version. */
public final class Invoices {

    private Invoices() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Invoice.class, 1L)
                .form("""
                        fields:
                          - title
                          - due
                          - {name: customer, choices: all, choice_label: name}
                          - name: lines
                            type: rows
                            fields: [item, quantity, price, {name: tax, choices: all, choice_label: name}]
                        hidden: [version]
                        """)
                .rows("""
                        insert into customer (id, name) values (1, 'Ada'), (2, 'Bo');
                        insert into tax (id, name) values (1, 'Full'), (2, 'Reduced');
                        insert into invoice (id, version, title, due, customer_id, created) values
                          (1, 3, 'March', '2026-03-31', 1, '2026-03-01 10:11:12.123456'), (2, 0, 'April', null, 2, null);
                        insert into line (id, invoice_id, item, quantity, price, tax_id, note) values
                          (1, 1, 'Nut', 1, 1.50, 1, 'n'), (2, 1, 'Bolt', 2, 2.00, null, 'b'),
                          (3, 1, 'Screw', 3, 0.10, 2, 's'), (4, 2, 'Nut', 9, 1.50, 1, 'other');
                        """)
                .fetching(invoice -> List.of(invoice.getLines()))
                .types("title", text(20), Invoice::setTitle)
                .types("due", oneOf(LocalDate.of(2028, 2, 29), null), Invoice::setDue)
                .chooses("customer", Customer.class, mostly(oneOf(2L), 1L, null), Invoice::setCustomer)
                .edit(
                        "price the nut",
                        amount(),
                        (user, price) -> user.type(user.row("lines", "item", "Nut") + ".price", price),
                        (invoice, price, manager) -> invoice.line("Nut").setPrice(price))
                .edit(
                        "tax the screw",
                        oneOf(1L, null),
                        (user, id) -> user.choose(user.row("lines", "item", "Screw") + ".tax", id),
                        (invoice, id, manager) ->
                                invoice.line("Screw").setTax(id == null ? null : manager.find(Tax.class, id)))
                .edit(
                        "remove the bolt",
                        user -> user.remove("lines", "item", "Bolt"),
                        (invoice, manager) -> invoice.removeLine(invoice.line("Bolt")))
                .edit("add a line", number(1, 99), Invoices::addLine, Invoices::addLine)
                .edit("add a line and leave it blank", user -> user.add("lines"), (invoice, manager) -> {})
                .creates(
                        number(1, 99),
                        (user, quantity) -> addLine(user.type("title", "May").choose("customer", 2), quantity),
                        (invoice, quantity, manager) -> {
                            invoice.setTitle("May");
                            invoice.setCustomer(manager.find(Customer.class, 2L));
                            addLine(invoice, quantity, manager);
                        })
                .refuses("a price with three decimals", "step.decimals", user -> user.type("lines[0].price", "1.239"))
                .offers("customer", "customer", "select id from Customer"));
    }

    private static void addLine(User user, int quantity) {
        user.choose(user.add("lines", "item", "Washer", "quantity", quantity, "price", "1.5") + ".tax", 2);
    }

    private static void addLine(Invoice invoice, int quantity, EntityManager manager) {
        var line = new Line();
        line.setItem("Washer");
        line.setQuantity(quantity);
        line.setPrice(new BigDecimal("1.5"));
        line.setTax(manager.find(Tax.class, 2L));
        invoice.addLine(line);
    }

    @Entity(name = "Invoice")
    public static class Invoice {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private int version;

        @NotBlank
        @Size(max = 20)
        private String title;

        private LocalDate due;

        private LocalDateTime created;

        @NotNull
        @ManyToOne(fetch = FetchType.LAZY)
        private Customer customer;

        @OneToMany(mappedBy = "invoice", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<@Valid Line> lines = new ArrayList<>();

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

        public LocalDate getDue() {
            return due;
        }

        public void setDue(LocalDate due) {
            this.due = due;
        }

        public LocalDateTime getCreated() {
            return created;
        }

        public Customer getCustomer() {
            return customer;
        }

        public void setCustomer(Customer customer) {
            this.customer = customer;
        }

        public List<Line> getLines() {
            return lines;
        }

        public void addLine(Line line) {
            lines.add(line);
            line.setInvoice(this);
        }

        public void removeLine(Line line) {
            lines.remove(line);
            line.setInvoice(null);
        }

        Line line(String item) {
            return lines.stream()
                    .filter(line -> item.equals(line.getItem()))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Entity(name = "Line")
    public static class Line {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY, optional = false)
        private Invoice invoice;

        @NotBlank
        private String item;

        @Min(1)
        @Max(99)
        private int quantity;

        @NotNull
        @Positive
        private BigDecimal price;

        @ManyToOne(fetch = FetchType.LAZY)
        private Tax tax;

        private String note = "by hand";

        public Long getId() {
            return id;
        }

        public Invoice getInvoice() {
            return invoice;
        }

        public void setInvoice(Invoice invoice) {
            this.invoice = invoice;
        }

        public String getItem() {
            return item;
        }

        public void setItem(String item) {
            this.item = item;
        }

        public int getQuantity() {
            return quantity;
        }

        public void setQuantity(int quantity) {
            this.quantity = quantity;
        }

        public BigDecimal getPrice() {
            return price;
        }

        public void setPrice(BigDecimal price) {
            this.price = price;
        }

        public Tax getTax() {
            return tax;
        }

        public void setTax(Tax tax) {
            this.tax = tax;
        }

        public String getNote() {
            return note;
        }
    }

    @Entity(name = "Customer")
    public static class Customer {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }

    @Entity(name = "Tax")
    public static class Tax {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        private String name;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }
}
