package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.oneOf;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A schema from a migration, whose columns are wider, narrower and of other types than the annotations imply. */
public final class Ledgers {

    private Ledgers() {}

    public static List<Model<?>> models() {
        return List.of(Model.of(Ledger.class, 1L)
                .script("zoo/ledgers.sql")
                .form("""
                        fields: [code, remarks, rate, fee, currency, keywords, {name: entries, type: rows, fields: [memo, amount]}]
                        hidden: [version]
                        """)
                .rows("""
                        insert into ledgers (id, version, code, remarks, rate, fee, currency) values (1, 0, 'MAIN', repeat('long ', 99) || 'text', 1.2345, 3, 'EU');
                        insert into ledger_keywords (ledger_id, keyword) values (1, 'cash');
                        insert into entries (id, ledger_id, memo, amount, source) values (1, 1, 'Rent', 0.125, 'import'), (2, 1, 'Tea', 2, 'import');
                        """)
                .fetching(ledger -> List.of(ledger.getKeywords(), ledger.getEntries()))
                .types("code", oneOf("SIDE", "12345678"), Ledger::setCode)
                .types("remarks", oneOf("x".repeat(300), "y".repeat(3000), null), Ledger::setRemarks)
                .types("rate", oneOf(new BigDecimal("0.0001"), new BigDecimal("1.239")), Ledger::setRate)
                .types("fee", oneOf(new BigDecimal("999.9"), null), Ledger::setFee)
                .types(
                        "keywords",
                        oneOf("bank", "12345"),
                        (ledger, word) -> ledger.getKeywords().add(word))
                .edit(
                        "change an entry",
                        oneOf(new BigDecimal("1.5"), new BigDecimal("0.123456789")),
                        (user, amount) -> user.type(user.row("entries", "memo", "Tea") + ".amount", amount),
                        (ledger, amount, manager) ->
                                manager.find(Posting.class, 2L).setAmount(amount))
                .edit("add an entry", user -> user.add("entries", "memo", "Ink"), (ledger, manager) -> {
                    var entry = new Posting();
                    entry.setLedger(ledger);
                    entry.setMemo("Ink");
                    ledger.getEntries().add(entry);
                })
                .refuses("a code longer than its column", "maxlength", user -> user.type("code", "123456789"))
                .refuses("a keyword longer than its column", "maxlength", user -> user.type("keywords", "123456"))
                .refuses(
                        "a memo longer than its column",
                        "maxlength",
                        user -> user.type("entries[0].memo", "x".repeat(11)))
                .refuses("a rate that would be rounded", "step.decimals", user -> user.type("rate", "1.23456"))
                .refuses("a fee that would be rounded", "step.decimals", user -> user.type("fee", "1.25"))
                .refuses("a fee that overflows", "max", user -> user.type("fee", "1000")));
    }

    @Table(name = "ledgers")
    @Entity(name = "Ledger")
    public static class Ledger {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @Version
        private int version;

        private String code;

        private String remarks;

        private BigDecimal rate;

        private BigDecimal fee;

        private String currency;

        @ElementCollection
        @CollectionTable(name = "ledger_keywords")
        @Column(name = "keyword")
        private Set<String> keywords = new HashSet<>();

        @OneToMany(mappedBy = "ledger", cascade = CascadeType.ALL, orphanRemoval = true)
        private List<Posting> entries = new ArrayList<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public String getCode() {
            return code;
        }

        public void setCode(String code) {
            this.code = code;
        }

        public String getRemarks() {
            return remarks;
        }

        public void setRemarks(String remarks) {
            this.remarks = remarks;
        }

        public BigDecimal getRate() {
            return rate;
        }

        public void setRate(BigDecimal rate) {
            this.rate = rate;
        }

        public BigDecimal getFee() {
            return fee;
        }

        public void setFee(BigDecimal fee) {
            this.fee = fee;
        }

        public String getCurrency() {
            return currency;
        }

        public void setCurrency(String currency) {
            this.currency = currency;
        }

        public Set<String> getKeywords() {
            return keywords;
        }

        public List<Posting> getEntries() {
            return entries;
        }
    }

    @Table(name = "entries")
    @Entity(name = "Posting")
    public static class Posting {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @ManyToOne(fetch = FetchType.LAZY)
        private Ledger ledger;

        private String memo;

        private BigDecimal amount;

        public Long getId() {
            return id;
        }

        public Ledger getLedger() {
            return ledger;
        }

        public void setLedger(Ledger ledger) {
            this.ledger = ledger;
        }

        public String getMemo() {
            return memo;
        }

        public void setMemo(String memo) {
            this.memo = memo;
        }

        public BigDecimal getAmount() {
            return amount;
        }

        public void setAmount(BigDecimal amount) {
            this.amount = amount;
        }
    }
}
