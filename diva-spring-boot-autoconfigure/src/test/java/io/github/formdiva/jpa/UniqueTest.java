package io.github.formdiva.jpa;

import static io.github.formdiva.jpa.Database.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.PostedForm;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Transient;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.dao.DataIntegrityViolationException;

class UniqueTest {
    static final class Models {
        private Models() {}

        @Entity(name = "Branch")
        static class Branch {
            @Id
            String code;
        }

        @Entity(name = "Clerk")
        static class Clerk {
            @Id
            @GeneratedValue
            Long id;

            @Column(unique = true)
            String email;

            String desk;

            @ManyToOne(fetch = FetchType.LAZY)
            Branch branch;

            @Transient
            String mood;

            @Column(precision = 19, scale = 4)
            BigDecimal wage;

            @Column(precision = 6, scale = 0)
            BigDecimal bonus;

            public void setEmail(String email) {
                this.email = email == null ? null : email.toLowerCase(Locale.ROOT);
            }
        }

        @Embeddable
        record Place(String site, int position) {}

        @Entity(name = "Locker")
        static class Locker {
            @EmbeddedId
            Place place;

            String label;
        }

        @Entity(name = "Trainee")
        static class Trainee extends Clerk {}
    }

    record Plain(String email) {}

    private static Database database;
    private static FormDiva form;
    private static long id;

    @BeforeAll
    static void start() {
        database = new Database(Database.h2("unique"), Models.class, Map.of());
        database.jdbc.update("insert into Branch values ('N'), ('S')");
        form = database.form("""
                model: ~Clerk
                fields:
                  - {name: email, unique: true, live: true}
                  - {name: desk, unique: {with: [branch]}}
                  - {name: branch, choices: all, choice_label: code}
                """);
        var clerk = database.bind(
                form,
                new Models.Clerk(),
                blank().type("email", "a@example.com").type("desk", "1").choose("branch", "N"));
        id = database.persist(clerk.apply()).id;
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    private static PostedForm blank() {
        return database.open(form, null);
    }

    private static List<String> create(PostedForm page) {
        return errors(database.bind(form, new Models.Clerk(), page));
    }

    @Test
    void asksForTheValueThatTheSetterLeaves() {
        assertThat(create(blank().type("email", "A@example.com"))).containsExactly("email:unique");
        assertThat(create(blank().type("email", "a@example.com").forge("_diva", "check email")))
                .containsExactly("email:unique");
        assertThat(create(blank().type("email", "free@example.com"))).isEmpty();
        assertThat(create(blank())).isEmpty();
    }

    @Test
    void onlyTheKeyTurnsItOn() {
        var login = database.form("{model: ~Clerk, fields: [email]}");
        assertThat(errors(database.bind(login, new Models.Clerk(), blank().type("email", "a@example.com"))))
                .isEmpty();
    }

    @Test
    void leavesTheEntityItselfOutAndDoesNotFlush() {
        var page = database.open(form, Models.Clerk.class, id);
        database.inTransaction(() -> {
            var clerk = database.manager.find(Models.Clerk.class, id);
            clerk.wage = BigDecimal.ONE;
            assertThat(errors(database.bind(form, clerk, page))).isEmpty();
            assertThat(database.factory
                            .unwrap(SessionFactory.class)
                            .getStatistics()
                            .getEntityUpdateCount())
                    .isZero();
            clerk.wage = null;
            return null;
        });
    }

    @Test
    void withNamesFieldsOrPropertiesThatTheHandlerHasSet() {
        assertThat(create(blank().type("desk", "1").choose("branch", "N"))).containsExactly("desk:unique");
        assertThat(create(blank().type("desk", "1").choose("branch", "S"))).isEmpty();
        assertThat(create(blank().type("desk", "1"))).isEmpty();

        var own = database.form("{model: ~Trainee, fields: [{name: desk, unique: {with: branch}}]}");
        List<String> found = database.inTransaction(() -> {
            var trainee = new Models.Trainee();
            trainee.branch = database.manager.getReference(Models.Branch.class, "N");
            return errors(database.bind(own, trainee, database.open(own, null).type("desk", "1")));
        });
        assertThat(found).containsExactly("desk:unique");
    }

    @Test
    void anAssignedIdCanBeUnique() {
        var branches = database.form("{model: ~Branch, fields: [{name: code, unique: true}]}");
        assertThat(errors(database.bind(
                        branches,
                        new Models.Branch(),
                        database.open(branches, null).type("code", "N"))))
                .containsExactly("code:unique");
        assertThat(database.save(branches, Models.Branch.class, "N", database.open(branches, Models.Branch.class, "N")))
                .isEmpty();
    }

    @Test
    void anEntityWithACompositeIdIsLeftOut() {
        var lockers = database.form("{model: ~Locker, fields: [{name: label, unique: true}]}");
        var locker = new Models.Locker();
        locker.place = new Models.Place("N", 1);
        locker.label = "A";
        var page = database.open(lockers, database.persist(locker));
        assertThat(errors(database.bind(lockers, locker, page))).isEmpty();
        assertThat(errors(database.bind(lockers, new Models.Locker(), page))).containsExactly("label:unique");
    }

    @Test
    void theLoserOfARaceCanBeToldAfterApply() {
        var page = blank().type("email", "race@example.com");
        var winner = database.bind(form, new Models.Clerk(), page);
        var loser = database.bind(form, new Models.Clerk(), page);
        database.persist(winner.apply());
        assertThatThrownBy(() -> database.persist(loser.apply())).isInstanceOf(DataIntegrityViolationException.class);
        loser.reject("email", "unique", "This address is already in use");
        var again = PostedForm.of(loser.form()).page();
        assertThat(again.select("#formdiva_email-errors").text()).endsWith("This address is already in use");
        assertThat(again.select("[name=email]").val()).isEqualTo("race@example.com");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        ~Clerk | {name: mood, unique: true}               | cannot ask the database for 'mood'
        ~Clerk | {name: desk, unique: {with: [brnach]}}   | Did you mean 'branch'
        ~Clerk | {name: desk, unique: true, mapped: false} | Remove 'mapped: false'
        io.github.formdiva.jpa.UniqueTest.Plain | {name: email, unique: true} | is no JPA entity
        """)
    void aKeyThatCannotBeAskedForIsAMistake(String model, String field, String text) {
        assertThatThrownBy(() -> database.open(database.form("{model: " + model + ", fields: [" + field + "]}"), null))
                .hasMessageContaining(text);
    }

    @Test
    void moneyTakesTheSmallerScaleOfCurrencyAndColumn() {
        var pay = database.form(
                "{model: ~Clerk, fields: [{name: wage, type: money, currency: EUR}, {name: bonus, type: money, currency: EUR}]}");
        var page = database.open(pay, null).type("wage", "1.005").type("bonus", "1.5");
        assertThat(errors(database.bind(pay, new Models.Clerk(), page)))
                .containsExactly("wage:step.decimals", "bonus:integer");
        var clerk = database.bind(
                        pay, new Models.Clerk(), page.type("wage", "1.5").type("bonus", "1,000"))
                .apply();
        assertThat(List.of(clerk.wage, clerk.bonus)).containsExactly(new BigDecimal("1.50"), new BigDecimal("1000"));

        var finer = database.form("{model: ~Clerk, fields: [{name: bonus, type: money, currency: EUR, step: 0.01}]}");
        assertThat(errors(database.bind(finer, new Models.Clerk(), page.type("bonus", "1.5"))))
                .containsExactly("bonus:integer");
    }
}
