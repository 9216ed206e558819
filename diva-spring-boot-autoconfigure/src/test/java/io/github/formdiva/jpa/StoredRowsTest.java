package io.github.formdiva.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.jpa.Office.Team;
import io.github.formdiva.support.PostedForm;
import java.util.List;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

class StoredRowsTest extends OfficeCases {

    private FormDiva form;
    private long id;

    @Override
    DataSource dataSource() {
        return Database.h2("storedRows");
    }

    private PostedForm open(Team team, String fields) {
        form = db.form("{model: ~Team, " + fields + "}");
        id = db.persist(team).id;
        return db.open(form, Team.class, id);
    }

    private List<String> save(PostedForm page) {
        return db.save(form, Team.class, id, page);
    }

    private PostedForm press(PostedForm page, String button) {
        return db.press(form, Team.class, id, page, button);
    }

    private List<String> phones() {
        return db.strings("select concat(digits, ' ', note) from Team_phones where Team_id = ?", id);
    }

    private static String nameOf(PostedForm page, String value) {
        return page.page().expectFirst("input[type=text][value=" + value + "]").attr("name");
    }

    @Test
    void elementsWithoutAnIdKeepTheirUndeclaredColumns() {
        Team team = team();
        IntStream.range(0, 8).forEach(i -> team.phones.add(phone("d" + i, "n" + i)));
        var page = open(team, "fields: [{name: phones, fields: [digits]}]");
        List<String> before = phones();

        assertThat(save(page)).isEmpty();
        assertThat(phones()).containsExactlyInAnyOrderElementsOf(before);

        String first = nameOf(page, "d0");
        page.type(nameOf(page, "d1"), "d0").type(first, "d1");
        assertThat(save(page)).isEmpty();
        assertThat(save(page)).isEmpty();
        assertThat(phones()).hasSize(8).contains("d1 n0", "d0 n1", "d7 n7");
    }

    @Test
    void aRepeatedRemovalTakesNoOtherElement() {
        Team team = team();
        team.phones.addAll(List.of(phone("same", "a"), phone("same", "b"), phone("same", "c")));
        var page = press(open(team, "fields: [{name: phones, fields: [digits]}]"), "remove:0 phones");

        assertThat(save(page)).isEmpty();
        List<String> left = phones();
        assertThat(save(page)).isEmpty();
        assertThat(phones()).hasSize(2).containsExactlyInAnyOrderElementsOf(left);
    }

    @Test
    void aRepeatedPostAddsItsRowOnceThroughTheAdder() {
        var page = press(
                        open(team("A"), "fields: [{name: players, fields: [code, fee]}], hidden: [version]"),
                        "add players")
                .type("players[1].fee", "2");
        // The adder's count would change the version.
        Runnable resetVersion = () -> db.jdbc.update("update Team set version = 0 where id = ?", id);

        assertThat(save(page)).isEmpty();
        resetVersion.run();
        assertThat(save(page)).containsExactly("form.conflict");
        assertThat(db.strings("select size from Team where id = ?", id)).containsExactly("2");
        assertThat(save(press(db.open(form, Team.class, id), "remove:0 players")))
                .isEmpty();
        assertThat(db.strings("select size from Team where id = ?", id)).containsExactly("1");
        assertThat(db.strings("select fee from Player where team_id = ?", id)).containsExactly("2.00");
    }

    @Test
    void aRowThatWasJustSavedIsNoConflict() {
        var page = open(team("A"), "fields: [{name: players, fields: [fee]}], hidden: [version]")
                .type("players[0].fee", "1.5");
        var again = db.inTransaction(() -> db.open(
                form, db.bind(form, db.manager.find(Team.class, id), page).apply()));

        assertThat(save(again.type("players[0].fee", "2"))).isEmpty();
    }

    @Test
    void onlyAnotherEditorsChangeToARowIsAConflict() {
        var page = open(team("A"), "fields: [name, {name: players, fields: [code]}], hidden: [version]");

        assertThat(save(db.open(form, Team.class, id).type("players[0].code", "B")))
                .isEmpty();
        assertThat(save(page.type("name", "Mine"))).containsExactly("form.conflict");
    }

    @Test
    void anElementThatAnotherEditorHasChangedIsNotDoubled() {
        Team team = team();
        team.phones.add(phone("1", "n"));
        var page =
                open(team, "fields: [name, {name: phones, fields: [digits]}]").type("name", "Mine");
        assertThat(save(db.open(form, Team.class, id).type("phones[0].digits", "2")))
                .isEmpty();

        assertThat(save(page)).containsExactly("phones:row");
        assertThat(save(db.inTransaction(() -> PostedForm.of(
                        db.bind(form, db.manager.find(Team.class, id), page).form()))))
                .isEmpty();
        assertThat(phones()).containsExactly("2 n");
    }

    @Test
    void newRowsThatASetTakesForOneAreAnError() {
        var page = press(open(team(), "fields: [{name: shirts, fields: [colour]}]"), "add shirts")
                .type("shirts[0].colour", "red");
        page = press(page, "add shirts");

        assertThat(save(page.type("shirts[1].colour", "blue"))).containsExactly("shirts:row.same");
        assertThat(save(page.type("shirts[1].colour", ""))).isEmpty();

        page = press(press(db.open(form, Team.class, id), "remove:0 shirts"), "add shirts");
        assertThat(save(page.type("shirts[0].colour", "red"))).containsExactly("shirts:row.reused");
    }

    @Test
    void aUniqueValueCannotPassFromOneRowToAnother() {
        String fields = "fields: [{name: players, fields: [code]}]";
        var replaced = press(press(open(team("A", "B"), fields), "remove:0 players"), "add players");

        assertThat(save(replaced.type("players[1].code", "A"))).containsExactly("players:row.reused");
        assertThat(save(replaced.type("players[1].code", "C").type("players[0].code", "A")))
                .containsExactly("players:row.reused");
        assertThat(save(db.open(form, Team.class, id)
                        .type("players[0].code", "B")
                        .type("players[1].code", "A")))
                .containsExactly("players:row.reused");
        assertThat(save(db.open(form, Team.class, id)
                        .type("players[0].code", "B")
                        .type("players[1].code", "C")))
                .containsExactly("players:row.reused");
        assertThat(save(db.open(form, Team.class, id).type("players[0].code", "B")))
                .containsExactly("players:row.same");
        assertThat(save(db.open(form, Team.class, id)
                        .type("players[0].code", "Z")
                        .type("players[1].code", "A")))
                .isEmpty();
    }

    @Test
    void rowsOfAnAbstractClassCanBeEditedAndRemovedButNotAdded() {
        Team team = team();
        team.prizes.addAll(List.of(new Office.Cup(), new Office.Cup()));
        var page = open(team, "fields: [{name: prizes, fields: [name]}]");

        assertThat(page.page().select("button[value^=add]")).isEmpty();
        assertThat(db.inTransaction(() -> db.open(
                                db.form("fields: [{name: prizes, fields: [name]}]"), db.manager.find(Team.class, id)))
                        .page()
                        .select("button[value^=add]"))
                .isEmpty();
        assertThat(save(db.open(form, Team.class, id).forge("prizes[7].name", "New")))
                .containsExactly("prizes:row.new");
        assertThat(save(press(page.type("prizes[1].name", "Gold"), "remove:0 prizes")))
                .isEmpty();
        assertThat(db.strings("select name from Prize where prizes_id = ?", id)).containsExactly("Gold");
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void warnsOfAnOrderInAJoinTable(CapturedOutput log) {
        open(team(), "fields: [{name: prizes, fields: [name]}, {name: permits, fields: [serial]}]");

        assertThat(log.getAll()).containsOnlyOnce("join table").contains("field permits");
    }
}
