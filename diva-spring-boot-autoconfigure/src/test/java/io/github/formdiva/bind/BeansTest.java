package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DataException;
import io.github.formdiva.support.PostedForm;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BeansTest {

    public static class Person {
        public String name = "unnamed";
        public int age;
        public boolean admin;
        public Boolean news;
        public int[] scores;
        public Home home;
    }

    public static class Home {
        public String city;
    }

    record Point(int x, int y) {
        Point {
            if (x > y) {
                throw new IllegalArgumentException("internal detail");
            }
        }
    }

    record Shape(String name, boolean news, Point corner) {}

    public static class Money {
        private final BigDecimal amount;
        private final String currency;
        private String note;

        Money(BigDecimal amount, String currency) {
            this.amount = amount;
            this.currency = currency;
        }

        public BigDecimal getAmount() {
            return amount;
        }

        public String getCurrency() {
            return currency;
        }

        public String getNote() {
            return note;
        }

        public void setNote(String note) {
            this.note = note;
        }
    }

    public static class Diary {
        final List<String> log = new ArrayList<>();
        final Home home = new Home();
        final AtomicInteger allowedTitles = new AtomicInteger(Integer.MAX_VALUE);
        private final List<String> tags = new ArrayList<>(List.of("old"));
        private String title = "first";

        public String getCity() {
            return home.city;
        }

        public void setCity(String city) {
            log.add(city);
            home.city = city;
        }

        public List<String> getTags() {
            return tags;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            if (title.equals("bad") || allowedTitles.decrementAndGet() < 0) {
                throw new IllegalStateException("internal detail");
            }
            this.title = title;
        }

        public String getSummary() {
            return title;
        }
    }

    public static class Trip {
        @NotBlank(message = "Name the trip")
        public String name;

        @Pattern(regexp = "\\A\\d+\\z")
        public String code;

        @Min(1)
        public Integer from;

        public Integer to;

        @NotNull
        public String undeclared;

        @Size(max = 2)
        public String locked = "too long";

        @AssertTrue(message = "End after the start")
        public boolean isOrdered() {
            return from != null && to != null && from <= to;
        }
    }

    private static final FormDiva TRIP =
            form("{model: ~BeansTest.Trip, fields: [name, code, from, to, {name: locked, readonly: true}]}");
    private static final FormDiva DIARY = form("fields: [city, {name: tags, type: freelist}, title]");

    @Test
    void writesOnlyDeclaredFields() {
        Person person = post(
                        form("fields: [name]"),
                        new Person(),
                        "name",
                        "Demo",
                        "admin",
                        "true",
                        "age",
                        "9",
                        "class.module.name",
                        "x")
                .apply();

        assertThat(person).extracting("name", "admin", "age").containsExactly("Demo", false, 0);
    }

    @Test
    void aPrimitiveCannotBeBlankOrOverflow() {
        var form = form("fields: [age]");

        assertThat(errors(post(form, new Person(), "age", ""))).containsExactly("age:required");
        assertThat(errors(post(form, new Person(), "age", "2147483648"))).containsExactly("age:max");
    }

    @Test
    void aBoxTickedByDefaultCanBeUnticked() {
        var form = form("fields: [{name: news, type: checkbox, default: true}, {name: name, maxlength: 4}]");
        PostedForm page = open(form, null).tick("news", false);

        assertThat(bind(form, map(), page).apply()).containsEntry("news", false);
        assertThat(bind(form, new Person(), page).apply().news).isFalse();
        assertThat(create(form, Person.class, page).apply().news).isFalse();
        assertThat(bind(form, new Shape("a", true, null), page).apply().news()).isFalse();
        assertThat(page(create(form, Person.class, page.type("name", "too long")))
                        .select("[checked]"))
                .isEmpty();
    }

    @Test
    void aNewObjectKeepsItsInitialValueOnlyWhereNothingIsPosted() {
        var form = form("{model: ~BeansTest.Person, fields: [name, age, {name: scores, values: [1, 2]}]}");

        var submission = create(form, Person.class, "age", "3", "scores", "2");

        assertThat(submission.value("name")).isEqualTo("unnamed");
        assertThat(submission.apply()).extracting("name", "scores").containsExactly("unnamed", new int[] {2});
        assertThat(create(form, Person.class, "age", "3", "name", "").apply().name)
                .isNull();
        assertThat(errors(create(form, Person.class, "name", "x"))).containsExactly("age:required");
    }

    @Test
    void makesANestedObjectOnlyForAValue() {
        var form = form("fields: [home.city]");

        assertThat(create(form, Person.class, "home.city", "").apply().home).isNull();
        assertThat(post(form, new Person(), "home.city", "Oslo").apply().home.city)
                .isEqualTo("Oslo");
    }

    @Test
    void rebuildsRecords() {
        var form = form("fields: [name, corner.y]");
        var stored = new Shape("a", true, new Point(1, 2));

        assertThat(post(form, stored, "corner.y", "5").apply()).isEqualTo(new Shape("a", true, new Point(1, 5)));
        assertThat(create(form, Shape.class, "name", "b", "corner.y", "5").apply())
                .isEqualTo(new Shape("b", false, new Point(0, 5)));
    }

    @Test
    void aConstructorsExceptionIsAnErrorInOurWords() {
        var submission = post(form("fields: [corner.y]"), new Shape("a", true, new Point(1, 2)), "corner.y", "0");

        assertThat(errors(submission)).containsExactly("form.invalid");
        assertThat(submission.form().html()).contains("do not fit together").doesNotContain("internal detail");
    }

    @Test
    void bindsThroughAConstructor() {
        var form = form("fields: [amount, currency, note]");

        Money made = create(form, Money.class, "amount", "1.5", "currency", "EUR", "note", "n")
                .apply();

        assertThat(post(form, made, "amount", "2").apply())
                .extracting("amount", "currency", "note")
                .containsExactly(new BigDecimal("2"), "EUR", "n");
    }

    @Test
    void settersRunOnACopyUntilApply() {
        var diary = new Diary();

        var submission = post(DIARY, diary, "city", "Oslo", "tags", "new");

        assertThat(diary).extracting("log", "city", "tags").containsExactly(List.of(), null, List.of("old"));
        assertThat(submission.apply())
                .extracting("log", "city", "tags")
                .containsExactly(List.of("Oslo"), "Oslo", List.of("new"));
    }

    @Test
    void aSettersExceptionIsAnErrorOfItsField() {
        var submission = post(DIARY, new Diary(), "title", "bad");

        assertThat(errors(submission)).containsExactly("title:invalid");
        assertThat(submission.form().html()).doesNotContain("internal detail");
    }

    @Test
    void applyWritesEveryFieldOrNone() {
        var diary = new Diary();
        var submission = post(DIARY, diary, "city", "Oslo", "tags", "new", "title", "second");
        diary.allowedTitles.set(0);

        assertThatThrownBy(submission::apply).isInstanceOf(DataException.class).hasMessageContaining("'title'");
        assertThat(diary).extracting("city", "tags", "title").containsExactly(null, List.of("old"), "first");
    }

    @Test
    void namesAPropertyThatIsMissingOrCannotBeWritten() {
        assertThatThrownBy(() -> post(form("fields: [summary]"), new Diary(), "summary", "x"))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("'demo'", "'summary'", "Add a setter");
        assertThatThrownBy(() -> create(form("fields: [nope]"), Person.class, "nope", "x"))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("'demo'", "'nope'", Person.class.getName());
    }

    @Test
    void checksOnlyThePropertiesThatTheUserCanChange() {
        assertThat(errors(post(TRIP, new Trip(), "name", "a", "from", "1", "to", "2")))
                .isEmpty();
    }

    @Test
    void reportsEachRuleOnceInTheApplicationsWords() {
        var form = post(TRIP, new Trip(), "name", "", "code", "1a", "from", "0", "to", "2")
                .form();

        assertThat(form.field("name").errors()).containsExactly("Name the trip");
        assertThat(form.field("code").errors()).containsExactly("Fill in “Code” in the format asked for");
        assertThat(form.field("code").input()).doesNotContain("pattern");
        assertThat(form.field("from").errors()).containsExactly("Enter 1 or more for “From”");
    }

    @Test
    void aRuleAcrossFieldsWaitsUntilAllCanBeRead() {
        var trip = new Trip();

        assertThat(post(TRIP, trip, "name", "a", "from", "3", "to", "2").form().errorSummary())
                .contains("End after the start");
        assertThat(errors(post(TRIP, trip, "name", "a", "from", "3", "to", "x")))
                .containsExactly("to:integer");
        assertThat(trip.from).isNull();
    }

    @Test
    void aMapGetsTheTypesAndConstraintsOfTheModel() {
        assertThat(post(TRIP, map(), "name", "a", "from", "1").apply()).containsEntry("from", 1);
        assertThat(errors(post(TRIP, map(), "name", "a", "code", "x"))).containsExactly("code:pattern");
    }
}
