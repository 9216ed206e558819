package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.FORMS;
import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.fromDatabase;
import static io.github.formdiva.bind.Posts.inTransaction;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static io.github.formdiva.bind.Posts.statistics;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.bind.Store.Buyer;
import io.github.formdiva.bind.Store.Land;
import io.github.formdiva.bind.Store.Line;
import io.github.formdiva.bind.Store.Tag;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.PostedForm;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EntitiesTest {

    private static final FormDiva FORM = form("""
            model: ~Store.Buyer
            fields:
              - name
              - age
              - address.city
              - {name: password, type: password}
              - {name: land, choices: all, choice_label: name}
              - {name: tags, choices: all, choice_label: code}
              - {name: lines, fields: [item, qty], hidden: [id]}
            hidden: [id, version]
            """);

    private long id;

    @BeforeAll
    static void addOptions() {
        inTransaction(manager -> {
            for (String code : List.of("NO", "SE", "DK")) {
                var land = new Land();
                land.code = code;
                land.name = "Land " + code;
                manager.persist(land);
                var tag = new Tag();
                tag.code = code.toLowerCase(Locale.ROOT);
                manager.persist(tag);
            }
        });
    }

    @BeforeEach
    void addBuyer() {
        id = fromDatabase(manager -> {
            var buyer = new Buyer();
            buyer.name = "Demo";
            buyer.age = 30;
            buyer.password = "stored hash";
            buyer.land = manager.getReference(Land.class, "NO");
            buyer.birthplace = manager.getReference(Land.class, "DK");
            buyer.tags.add(manager.find(Tag.class, "no"));
            for (String item : List.of("a", "b", "c")) {
                var line = new Line();
                line.buyer = buyer;
                line.item = item;
                line.qty = 1;
                buyer.lines.add(line);
            }
            manager.persist(buyer);
            return buyer.id;
        });
    }

    private <T> T withBuyer(Function<Buyer, T> work) {
        return fromDatabase(manager -> work.apply(manager.find(Buyer.class, id)));
    }

    private PostedForm edit() {
        return withBuyer(buyer -> open(FORM, buyer));
    }

    /** Posts as a controller would, saving what is valid, and gives the form that comes back. */
    private PostedForm submit(PostedForm page, String... expectedErrors) {
        return withBuyer(buyer -> {
            var submission = bind(FORM, buyer, page);
            assertThat(errors(submission)).containsExactly(expectedErrors);
            if (submission.isValid()) {
                assertThat(submission.apply()).isSameAs(buyer);
            }
            return again(submission);
        });
    }

    private static long writes() {
        var counts = statistics();
        return counts.getEntityUpdateCount()
                + counts.getEntityInsertCount()
                + counts.getEntityDeleteCount()
                + counts.getCollectionUpdateCount();
    }

    @Test
    void aListThatHoldsOneEntityTwiceKeepsBothRows() {
        var form = form("fields: [{name: lines, type: rows, fields: [item]}]");
        inTransaction(manager -> {
            var line = manager.find(Buyer.class, id).lines.get(0);
            var stored = map("lines", List.of(line, line));
            var submission = bind(form, stored, open(form, stored));

            assertThat(errors(submission)).isEmpty();
            assertThat(submission.changed()).isEmpty();
            assertThat(submission.apply().get("lines")).isEqualTo(List.of(line, line));
        });
    }

    @Test
    void savingUntouchedWritesNothing() {
        long before = writes();

        submit(edit());

        assertThat(writes()).isEqualTo(before);
    }

    @Test
    void anInvalidPostLeavesAManagedEntityAndItsNeighboursAlone() {
        long before = writes();

        submit(
                edit().type("name", "")
                        .type("age", "31")
                        .type("address.city", "Oslo")
                        .choose("land", "SE")
                        .choose("tags", "se")
                        .type("lines[0].item", "z")
                        .forge("lines[5].item", "new")
                        .forge("lines[5].qty", "1"),
                "name:required");

        assertThat(writes()).isEqualTo(before);
    }

    @Test
    void savesAssociationsAndEmbeddables() {
        PostedForm page =
                edit().type("address.city", "Oslo").choose("land", "SE").choose("tags", "se", "dk");

        inTransaction(manager -> {
            Buyer buyer = manager.find(Buyer.class, id);
            Set<Tag> tracked = buyer.tags;
            assertThat(bind(FORM, buyer, page).apply().tags).isSameAs(tracked);
        });

        withBuyer(buyer -> {
            assertThat(buyer.address.city).isEqualTo("Oslo");
            assertThat(Hibernate.unproxy(buyer.land)).extracting("code").isEqualTo("SE");
            return assertThat(buyer.tags).extracting("code").containsExactlyInAnyOrder("se", "dk");
        });
    }

    @Test
    void loadsNoUndeclaredAssociation() {
        var form = form("fields: [name]");

        inTransaction(manager -> {
            Buyer proxy = manager.getReference(Buyer.class, id);
            assertThat(post(form, proxy, "name", "Other").apply()).isSameAs(proxy);
            Buyer buyer = (Buyer) Hibernate.unproxy(proxy);
            assertThat(buyer.name).isEqualTo("Other");
            assertThat(List.of(buyer.land, buyer.tags, buyer.lines)).noneMatch(Hibernate::isInitialized);
        });
        assertThat(post(form, withBuyer(buyer -> buyer), "name", "Detached").apply().name)
                .isEqualTo("Detached");
    }

    @Test
    void theSecondEditorIsToldOnceAndKeepsTheTyping() {
        PostedForm second = edit().type("age", "40");
        submit(edit().type("name", "First"));

        second = submit(second.press("add lines"));
        second = submit(second, "form.conflict");

        assertThat(second.page().text()).contains("differs in: Name, Age.");
        submit(second);
        assertThat(this.<Integer>withBuyer(buyer -> buyer.age)).isEqualTo(40);
    }

    @Test
    void aPostWithoutAVersionIsAConflict() {
        submit(edit().forge("version"), "form.conflict.same");
    }

    @Test
    void neverWritesAGeneratedIdOrAVersion() {
        Buyer made = fromDatabase(manager ->
                manager.merge(create(FORM, Buyer.class, "name", "New", "id", String.valueOf(id), "version", "7")
                        .apply()));

        assertThat(made.id).isNotEqualTo(id);
        assertThat(made.version).isZero();
        assertThat(this.<String>withBuyer(buyer -> buyer.name)).isEqualTo("Demo");
    }

    @Test
    void writesAnAssignedIdOnlyToANewObject() {
        var form = form("fields: [code, name]");
        Land stored = fromDatabase(manager -> manager.find(Land.class, "NO"));

        assertThat(create(form, Land.class, "code", "FI").apply().code).isEqualTo("FI");
        assertThat(post(form, new Land(), "code", "FI").apply().code).isEqualTo("FI");
        assertThat(post(form, stored, "code", "FI").apply().code).isEqualTo("NO");
    }

    @Test
    void aTypedPasswordIsCheckedAndMustBeReplaced() {
        var submission = create(FORM, Buyer.class, "name", "New", "password", "typed text");

        assertThatThrownBy(submission::apply)
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("Hash")
                .hasMessageNotContaining("typed text");
        submission.set("password", "a hash that is longer than any password");
        assertThat(submission.apply().password).startsWith("a hash");
        assertThat(errors(post(FORM, submission.apply(), "name", "Other", "password", "")))
                .isEmpty();
        assertThat(errors(create(FORM, Buyer.class, "name", "New", "password", "short")))
                .containsExactly("password:minlength");
    }

    @Test
    void onlyTheRemovedRowsEntityGoes() {
        List<Long> ids =
                withBuyer(buyer -> buyer.lines.stream().map(line -> line.id).toList());

        PostedForm page = submit(edit().press("remove:1 lines"));
        page = submit(page.type("lines[1].qty", "0"), "lines[1].qty:min");
        page = submit(page.type("lines[1].qty", "5").press("add lines"));
        submit(page.type("lines[2].item", "d").type("lines[2].qty", "2"));

        List<Line> lines = withBuyer(buyer -> List.copyOf(buyer.lines));
        assertThat(lines).map(line -> line.item + line.qty).containsExactly("a1", "c5", "d2");
        assertThat(lines).map(line -> line.id).startsWith(ids.get(0), ids.get(2));
        assertThat(Posts.<Line>fromDatabase(manager -> manager.find(Line.class, ids.get(1))))
                .isNull();
    }

    @Test
    void anotherParentsRowCannotBeReached() {
        long foreign = withBuyer(buyer -> buyer.lines.get(0).id);
        addBuyer();
        long before = writes();

        PostedForm page = submit(
                edit().forge("_lines[0]-key", String.valueOf(foreign)).type("lines[0].item", "mine"), "lines:row");

        assertThat(writes()).isEqualTo(before);
        assertThat(page.page().select("input[value=mine]")).hasSize(1);
    }

    @Test
    void aClientWithoutKeysNamesARowByItsId() {
        long last = withBuyer(buyer -> buyer.lines.get(2).id);

        withBuyer(buyer -> post(FORM, buyer, "version", "0", "lines[0].id", String.valueOf(last), "lines[0].item", "z")
                .apply());

        withBuyer(buyer -> assertThat(buyer.lines).map(line -> line.item).containsExactly("a", "b", "z"));
    }

    @Test
    void theInverseSideOfAManyToManyIsSaved() {
        var form = form("{model: ~Store.Tag, fields: [{name: buyers, choices: all, choice_label: name}]}");

        inTransaction(manager -> post(form, manager.find(Tag.class, "dk"), "buyers", String.valueOf(id))
                .apply());

        withBuyer(buyer -> assertThat(buyer.tags).extracting("code").containsExactlyInAnyOrder("no", "dk"));
    }

    @Test
    void anAssociationWithoutOptionsThrows() {
        for (String yaml : List.of("fields: [{name: land, type: select}]", "{fields: [name], hidden: [land]}")) {
            assertThatThrownBy(() -> create(form(yaml), Buyer.class, "land", "NO"))
                    .isInstanceOf(UsageException.class)
                    .hasMessageContaining("has no options");
        }
    }

    @Test
    void aChooserLoadsOnlyThePostedEntity() {
        var form = form(
                "{model: ~Store.Buyer, fields: [{name: birthplace, type: chooser, choices: all, choice_label: name}]}");
        long before = statistics().getEntityLoadCount();

        inTransaction(manager -> {
            assertThat(create(form, Buyer.class, "birthplace", "SE").apply().birthplace.code)
                    .isEqualTo("SE");
            assertThat(errors(create(form, Buyer.class, "birthplace", "XX"))).containsExactly("birthplace:choice");
        });

        assertThat(statistics().getEntityLoadCount()).isEqualTo(before + 1);
    }

    @Test
    void aPostedEntityMustBeAmongTheOptions() {
        var form = form("fields: [{name: land, type: select, choice_label: name}]");

        inTransaction(manager -> {
            var options = Map.of("land", List.of(manager.find(Land.class, "SE")));
            assertThat(errors(during(request("land", "DK"), () -> FORMS.bind(form, Buyer.class, options))))
                    .containsExactly("land:choice");
        });
    }

    @Test
    void aChangeToARowAloneIsAConflictForTheSecondEditor() {
        PostedForm second = edit().type("lines[1].item", "mine");
        submit(edit().type("lines[0].qty", "50"));

        // A button in between must not make the page look current.
        PostedForm told = submit(submit(second.press("add lines")), "form.conflict");

        assertThat(this.<Integer>withBuyer(buyer -> buyer.lines.get(0).qty)).isEqualTo(50);
        assertThat(told.page().expectFirst("[name='lines[1].item']").val()).isEqualTo("mine");
        submit(told);
        assertThat(this.<String>withBuyer(buyer -> buyer.lines.get(1).item)).isEqualTo("mine");
    }

    @Test
    void rowsCannotBeMovedWhereTheDatabaseForgetsTheirOrder() {
        var reordered = FORM.derive("moving")
                .override("lines", field -> field.set("reorder", true))
                .build();

        assertThat(edit().page().select("button[value^=down]")).isEmpty();
        assertThat(withBuyer(buyer -> open(reordered, buyer)).page().select("button[value^=down]"))
                .isNotEmpty();
    }
}
