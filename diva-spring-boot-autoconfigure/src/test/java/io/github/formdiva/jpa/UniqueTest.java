package io.github.formdiva.jpa;

import static io.github.formdiva.jpa.Database.errors;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.support.PostedForm;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Transient;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.type.YesNoConverter;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.BeanUtils;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.test.util.ReflectionTestUtils;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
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

        /** Hibernate only warns of an id without equals. */
        @Embeddable
        static class Spot {
            String site;
            int position;
        }

        @Entity(name = "Bay")
        static class Bay {
            @EmbeddedId
            Spot spot = new Spot();

            String label;
        }

        record PostId(String branch, int grade) {}

        @Entity(name = "Post")
        @IdClass(PostId.class)
        static class Post {
            @Id
            @ManyToOne
            Branch branch;

            @Id
            int grade;

            String label;
        }

        @Entity(name = "Sign")
        static class Sign {
            @Id
            @OneToOne
            Branch branch;

            String label;
        }

        @Entity(name = "Badge")
        static class Badge {
            @Id
            @GeneratedValue
            Long id;

            String label;

            @ManyToOne
            Locker locker;

            @ManyToOne
            Bay bay;

            @ManyToOne
            Post post;

            @ManyToOne
            Sign sign;
        }

        @Embeddable
        static class Contact {
            String phone;
        }

        @Entity(name = "Shift")
        @SQLRestriction("not cancelled")
        static class Shift {
            @Id
            @GeneratedValue
            Long id;

            boolean cancelled;
            String note;
            Instant starts;
            OffsetDateTime ends;
            LocalTime pause;
            YearMonth period;
            UUID token;

            @Enumerated(EnumType.STRING)
            DayOfWeek weekday;

            @Convert(converter = YesNoConverter.class)
            Boolean lead;

            @Embedded
            Contact contact;

            @OneToOne(cascade = CascadeType.ALL)
            Clerk clerk;

            @ManyToOne(cascade = CascadeType.ALL)
            Branch branch;

            @OneToMany(cascade = CascadeType.ALL)
            @JoinColumn
            List<Duty> duties = new ArrayList<>();

            public Optional<String> getNote() {
                return Optional.ofNullable(note);
            }
        }

        @Entity(name = "Paper")
        @Inheritance(strategy = InheritanceType.JOINED)
        static class Paper {
            @Id
            UUID id = UUID.randomUUID();

            @Version
            Long version;

            String label;

            @ManyToOne(cascade = CascadeType.ALL)
            Paper folder;
        }

        @Entity(name = "Memo")
        static class Memo extends Paper {}

        @Entity(name = "Duty")
        static class Duty {
            @Id
            @GeneratedValue
            Long id;

            @Column(unique = true)
            String name;
        }
    }

    record Plain(String email) {}

    private Database database;
    private FormDiva form;
    private long id;

    DataSource dataSource() {
        return Database.h2("unique");
    }

    @BeforeAll
    void start() {
        database = new Database(dataSource(), Models.class, Map.of());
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
    void stop() {
        database.close();
    }

    private PostedForm blank() {
        return database.open(form, null);
    }

    private List<String> create(PostedForm page) {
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
            var statistics = database.factory.unwrap(SessionFactory.class).getStatistics();
            statistics.clear();
            assertThat(errors(database.bind(form, clerk, page))).isEmpty();
            assertThat(statistics.getEntityUpdateCount()).isZero();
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        Locker | (site, position, label) values ('N', 0, 'A')
        Bay    | (site, position, label) values ('N', 0, 'A')
        Post   | (branch_code, grade, label) values ('N', 0, 'A')
        Sign   | (branch_code, label) values ('N', 'A')
        """)
    void anEntityIsLeftOutAndCanBeAPartWhateverItsId(String entity, String row) {
        var labels = database.form("{model: ~" + entity + ", fields: [{name: label, unique: true}]}");
        database.jdbc.update("insert into " + entity + row);
        Object stored = database.manager.createQuery("from " + entity).getSingleResult();
        var page = database.open(labels, stored);

        assertThat(errors(database.bind(labels, stored, page))).isEmpty();
        assertThat(errors(database.bind(labels, BeanUtils.instantiateClass(stored.getClass()), page)))
                .containsExactly("label:unique");

        String part = entity.toLowerCase(Locale.ROOT);
        var badges = database.form("{model: ~Badge, fields: [{name: label, unique: {with: " + part + "}}]}");
        Supplier<Submission<Models.Badge>> post = () -> {
            var badge = new Models.Badge();
            ReflectionTestUtils.setField(badge, part, stored);
            return database.bind(badges, badge, page);
        };
        database.persist(post.get().apply());
        assertThat(errors(post.get())).containsExactly("label:unique");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        note,          Late
        starts,        2030-03-31T10:07
        ends,          2030-03-31T10:07
        pause,         10:07
        period,        2030-03
        token,         3f2504e0-4f89-41d3-9a0c-0305e82c3301
        weekday,       MONDAY
        lead,          true
        contact.phone, 123
        clerk.email,   shift@example.com
        """)
    void anyColumnCanBeUniqueAmongTheEntitiesThatQueriesSee(String name, String text) {
        var shifts = database.form("{model: ~Shift, fields: [{name: " + name + ", unique: true}]}");
        var page = database.open(shifts, null).forge(name, text);
        var shift =
                database.persist(database.bind(shifts, new Models.Shift(), page).apply());

        assertThat(errors(database.bind(shifts, new Models.Shift(), page))).containsExactly(name + ":unique");
        assertThat(database.save(shifts, Models.Shift.class, shift.id, page)).isEmpty();

        database.jdbc.update("update Shift set cancelled = true");
        assertThat(database.bind(shifts, new Models.Shift(), page).isValid()).isEqualTo(!name.startsWith("clerk"));
    }

    @Test
    void entitiesThatHaveTheirIdsBeforeTheyAreStored() {
        var memos = database.form("{model: ~Memo, fields: [{name: label, unique: {with: folder}}]}");
        var page = database.open(memos, null).type("label", "Rota");
        var stored =
                database.persist(database.bind(memos, new Models.Memo(), page).apply());
        var filed = new Models.Memo();
        filed.folder = new Models.Paper();

        database.inTransaction(() -> {
            assertThat(errors(database.bind(memos, new Models.Memo(), page))).containsExactly("label:unique");
            assertThat(errors(database.bind(memos, filed, page))).isEmpty();
            assertThat(errors(database.bind(memos, database.manager.getReference(Models.Memo.class, stored.id), page)))
                    .isEmpty();
            return null;
        });
    }

    @ParameterizedTest
    @CsvSource({"readonly: true, 1", "'access: []', 2", "show_when: {email: x}, 3"})
    void aChangeToAnotherPartCountsWhereTheFieldItselfIsFixed(String keys, String number) {
        var moves = database.form("""
                model: ~Clerk
                fields: [email, {name: desk, unique: {with: branch}, %s}, {name: branch, choices: all, choice_label: code}]
                """.formatted(keys));
        var page = blank().type("desk", "fixed " + number);
        database.persist(database.bind(form, new Models.Clerk(), page.choose("branch", "N"))
                .apply());
        long other = database.persist(database.bind(form, new Models.Clerk(), page.choose("branch", "S"))
                        .apply())
                .id;
        var edit = database.open(moves, Models.Clerk.class, other);

        assertThat(database.save(moves, Models.Clerk.class, other, edit)).isEmpty();
        assertThat(database.save(moves, Models.Clerk.class, other, edit.choose("branch", "N")))
                .containsExactly("desk:unique");
    }

    @Test
    void rowsThatTheTableWouldRefuseTooGetOneError() {
        var shifts = database.form(
                "{model: ~Shift, fields: [{name: duties, min: 2, fields: [{name: name, unique: true}]}]}");
        var page = database.open(shifts, null).type("duties[0].name", "Till").type("duties[1].name", "Till");

        assertThat(errors(database.bind(shifts, new Models.Shift(), page))).containsExactly("duties[1].name:unique");
    }

    @Test
    void theLoserOfARaceCanBeToldAfterApply() {
        var page = blank().type("email", "race@example.com");
        var winner = database.bind(form, new Models.Clerk(), page);
        var loser = database.bind(form, new Models.Clerk(), page);
        database.persist(winner.apply());
        assertThatThrownBy(() -> database.persist(loser.apply())).isInstanceOf(DataIntegrityViolationException.class);
        loser.reject("email", "unique", null);
        var again = PostedForm.of(loser.form()).page();
        assertThat(again.select("#formdiva_email-errors").text()).endsWith("“Email” is already in use: give another");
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
