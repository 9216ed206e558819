package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.DataException;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.util.Pair;

/** Beans and records as other people write them. */
class OtherModelsTest {

    public static class Address {
        @Size(max = 5)
        public String city = "Oslo";

        @NotBlank
        public String street = "Main";
    }

    public record Guest(Optional<Address> address, Pair<Address, String> pair, Supplier<Address> lazy) {
        public Address getFetched() {
            return lazy.get();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"address", "pair.first", "fetched"})
    void whateverHoldsAValueItIsCheckedAsPostedAndWrittenOnlyByApply(String holder) {
        Address address = new Address();
        var guest = new Guest(Optional.of(address), Pair.of(address, "x"), () -> address);
        var form = form("fields: [" + holder + ".city]");

        assertThat(errors(post(form, guest, holder + ".city", "Trondheim")))
                .containsExactly(holder + ".city:maxlength");
        var valid = post(form, guest, holder + ".city", "Lund");
        assertThat(address.city).isEqualTo("Oslo");
        valid.apply();
        assertThat(address.city).isEqualTo("Lund");
    }

    public static class Basket {
        private final List<String> entries = new ArrayList<>(List.of("a", "b"));
        private final List<String> store = new ArrayList<>();
        private final AtomicInteger changes = new AtomicInteger();

        public List<String> getEntries() {
            return List.copyOf(entries);
        }

        public void addEntry(String entry) {
            changes.incrementAndGet();
            if (entries.size() < 3) {
                entries.add(entry);
            }
        }

        public void removeEntry(String entry) {
            changes.incrementAndGet();
            entries.remove(entry);
        }

        public List<String> getNotes() {
            return new ArrayList<>(store);
        }
    }

    @Test
    void callsAddersAndRemoversAndKeepsThePostedOrder() {
        var form = form("{model: ~OtherModelsTest.Basket, fields: [entries]}");
        var basket = new Basket();

        assertThat(errors(post(form, basket, "entries", "a", "entries", "b", "entries", "c", "entries", "d")))
                .containsExactly("entries:invalid");
        post(form, basket, "entries", "c", "entries", "a").apply();

        assertThat(basket.entries).containsExactly("c", "a");
        assertThat(basket.changes).hasValue(2);
    }

    @Test
    void aWriteToAGettersCopyIsNotSilent() {
        var form = form("{model: ~OtherModelsTest.Basket, fields: [notes]}");

        assertThatThrownBy(() -> post(form, new Basket(), "notes", "x").apply())
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Add a setter");
    }

    enum Sign {
        PLUS,
        MINUS
    }

    public static class Tally {
        public Map<Sign, Integer> bySign = new HashMap<>(Map.of(Sign.PLUS, 1));
        public TreeMap<Integer, Map<Sign, String>> byYear = new TreeMap<>(Map.of(1999, Map.of()));
        public EnumMap<Sign, Integer> absent;
    }

    @Test
    void aMapsKeysKeepTheirType() {
        var form = form("fields: ['bySign[PLUS]', 'bySign[MINUS]', 'byYear[2030][PLUS]', 'absent[PLUS]']");
        var tally = new Tally();
        var page = open(form, tally);

        assertThat(page.parameters().get("bySign[PLUS]")).containsExactly("1");
        bind(
                        form,
                        tally,
                        page.type("bySign[PLUS]", "2")
                                .type("bySign[MINUS]", "3")
                                .type("byYear[2030][PLUS]", "x")
                                .type("absent[PLUS]", "4"))
                .apply();

        assertThat(tally.bySign).isEqualTo(Map.of(Sign.PLUS, 2, Sign.MINUS, 3));
        assertThat(tally.byYear).containsEntry(2030, Map.of(Sign.PLUS, "x"));
        assertThat(tally.absent).isEqualTo(Map.of(Sign.PLUS, 4));
        assertThatThrownBy(() -> post(form("fields: ['bySign[ZERO]']"), tally, "bySign[ZERO]", "1"))
                .hasMessageContaining("a key that is a Sign");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @Constraint(validatedBy = BlamesLimit.class)
    @interface WithinLimit {
        String message() default "Over the limit";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class BlamesLimit implements ConstraintValidator<WithinLimit, Account> {
        @Override
        public boolean isValid(Account account, ConstraintValidatorContext context) {
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate("Over the limit")
                    .addPropertyNode("limit")
                    .addConstraintViolation();
            return account.limit != null && account.spent <= account.limit;
        }
    }

    @WithinLimit
    public static class Account {
        public int spent;
        public Integer limit;
    }

    @Test
    void aClassConstraintCountsWhicheverPropertyItBlames() {
        var readonly = form("fields: [spent, {name: limit, readonly: true}]");
        var undeclared = form("fields: [spent]");
        var account = new Account();

        assertThat(errors(post(readonly, account, "spent", "9"))).containsExactly("WithinLimit");
        assertThat(errors(post(undeclared, account, "spent", "9"))).isEmpty();
        assertThat(errors(create(undeclared, Account.class, "spent", "9"))).isEmpty();
        account.limit = 5;
        assertThat(post(undeclared, account, "spent", "9").form().errorSummary())
                .contains("Over the limit");
        assertThat(errors(post(undeclared, account, "spent", "5"))).isEmpty();
    }

    interface Billing {}

    public static class Party {
        @NotBlank(groups = Billing.class)
        public String vat;

        @NotBlank
        public String name;
    }

    public static class Invoice {
        @Valid
        @ConvertGroup(to = Billing.class)
        public Party billing = new Party();

        @Valid
        public Party shipping = new Party();

        public List<@Valid @ConvertGroup(to = Billing.class) Party> payers = new ArrayList<>(List.of(new Party()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"model: ~OtherModelsTest.Invoice, ", ""})
    void aConvertedGroupHoldsBehindItsProperty(String model) {
        var form = form(
                "{" + model
                        + "fields: [billing.vat, billing.name, shipping.vat, shipping.name, {name: payers, fields: [vat, name]}]}");
        var invoice = new Invoice();

        assertThat(errors(bind(form, invoice, open(form, invoice))))
                .containsExactly("billing.vat:required", "shipping.name:required", "payers[0].vat:required");
    }

    @Test
    void anAddedRowThatHoldsOnlyItsDefaultIsDropped() {
        var form = form("fields: [{name: lines, fields: [{name: item, required: true}, {name: qty, default: 1}]}]");
        var whole = form("fields: [{name: lines, fields: [{name: qty, default: 1}]}]");
        var stored = map("lines", List.of());
        var page = again(bind(form, stored, open(form, stored).press("add lines")));

        assertThat(bind(form, stored, page).value("lines")).isEqualTo(List.of());
        assertThat(errors(bind(form, stored, page))).isEmpty();
        assertThat(errors(bind(form, stored, page.type("lines[0].qty", "2"))))
                .containsExactly("lines[0].item:required");
        assertThat(bind(
                                whole,
                                stored,
                                again(bind(whole, stored, open(whole, stored).press("add lines"))))
                        .value("lines"))
                .isEqualTo(List.of(map("qty", "1")));
    }

    @Test
    void aRowWithoutAnIdIsFoundByItsContent() {
        var form = form("fields: [{name: lines, fields: [item]}]");
        var page = open(form, map("lines", List.of(map("item", "a", "at", 1), map("item", "b", "at", 2))))
                .type("lines[0].item", "z");

        assertThat(bind(form, map("lines", List.of(map("item", "b", "at", 2), map("item", "a", "at", 1))), page)
                        .value("lines"))
                .isEqualTo(List.of(map("item", "z", "at", 1), map("item", "b", "at", 2)));
        assertThat(errors(bind(
                        form, map("lines", List.of(map("item", "c", "at", 3), map("item", "b", "at", 2))), page)))
                .containsExactly("lines:row");
        // An undeclared value may be new in every request.
        assertThat(errors(bind(
                        form, map("lines", List.of(map("item", "a", "at", 8), map("item", "b", "at", 9))), page)))
                .isEmpty();
    }

    @Test
    void aPageThatShowsASavedPostCanBeSavedAgain() {
        var form = form("fields: [{name: lines, fields: [item, {name: stock, readonly: true}]}]");
        var row = map("item", "a", "stock", 1);
        var stored = map("lines", List.of(row, map("item", "b", "stock", 5)));
        var first = bind(form, stored, open(form, stored).type("lines[0].item", "x"));
        first.apply();
        row.put("stock", 2);

        assertThat(bind(form, stored, again(first).type("lines[0].item", "y"))
                        .apply()
                        .get("lines"))
                .isEqualTo(List.of(map("item", "y", "stock", 2), map("item", "b", "stock", 5)));
    }

    public static class Named {
        public String name;
        final String note;

        Named(String name) {
            this.name = name;
            this.note = "of " + name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Named named && named.name.equals(name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    public static class Shelf {
        private final List<Named> rows = new ArrayList<>(List.of(new Named("B"), new Named("A")));
        public Set<Named> set = new LinkedHashSet<>(rows);

        public List<Named> getRows() {
            return rows;
        }

        public void addRow(Named row) {
            rows.add(row);
        }

        public void removeRow(Named row) {
            rows.remove(row);
        }
    }

    @Test
    void rowsThatBecomeEqualAreNotMixedUp() {
        var form = form("fields: [{name: rows, fields: [name]}]");
        var asSet = form("fields: [{name: set, fields: [name]}]");
        var shelf = new Shelf();

        assertThat(errors(bind(asSet, shelf, open(asSet, shelf).type("set[0].name", "A"))))
                .containsExactly("set:row.same");
        bind(
                        form,
                        shelf,
                        again(bind(form, shelf, open(form, shelf).press("remove:1 rows")))
                                .type("rows[0].name", "A"))
                .apply();
        assertThat(shelf.rows).extracting("note").containsExactly("of B");
    }
}
