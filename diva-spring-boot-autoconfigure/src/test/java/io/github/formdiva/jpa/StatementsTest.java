package io.github.formdiva.jpa;

import static io.github.formdiva.jpa.Database.errors;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.jpa.Office.Org;
import io.github.formdiva.jpa.Office.Player;
import io.github.formdiva.jpa.Office.Team;
import io.github.formdiva.support.PostedForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A form costs as many statements for 5 rows as for 500. */
class StatementsTest extends OfficeCases {

    private final Map<Integer, Long> teams = new HashMap<>();
    private final List<Org> clubs = new ArrayList<>();

    @Override
    DataSource dataSource() {
        return Database.h2("statements");
    }

    /** The source named "clubs" lists only every second club. */
    @BeforeAll
    void addTeams() {
        db.inTransaction(() -> {
            IntStream.range(0, 40).forEach(i -> clubs.add(org("Club " + i, 1 + i % 2)));
            clubs.forEach(club -> club.owner = org("Owner", 2));
            for (int size : List.of(5, 500)) {
                Team team = team(IntStream.range(0, size).mapToObj(i -> "p" + i).toArray(String[]::new));
                for (int i = 0; i < size; i++) {
                    Player player = team.players.get(i);
                    player.club = clubs.get(i % 40);
                    player.sponsors.add(clubs.get((i + 7) % 40));
                    player.phones.add(phone("d" + i, null));
                    player.phones.get(0).carrier = clubs.get(i % 40);
                }
                teams.put(size, db.persist(team).id);
            }
            return null;
        });
    }

    /** Each count includes the team and its players. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: club, choices: all, choice_label: name}                | 3 | 3",
                "{name: club, type: chooser, choices: all, choice_label: name} | 3 | 3",
                "{name: club, choices: clubs, choice_label: name, depends_on: fee} | 4 | 4",
                "{name: club, choices: ids}                                    | 2 | 3",
                "{name: club.name, readonly: true}                             | 3 | 3",
                "{name: sponsors, type: chooser, choices: all, choice_label: name} | 4 | 4",
                "{name: club, type: chooser, choices: all, choice_label: owner.name} | 4 | 4",
                "{name: phones, fields: [carrier.name]}                        | 4 | 4",
                "{name: phones, fields: [digits]}                              | 3 | 3"
            })
    void showingAndBinding(String field, long toShow, long toBind) {
        var form =
                db.form("{model: ~Team, fields: [{name: players, fields: [fee, " + field + "]}], hidden: [version]}");
        teams.forEach((size, id) -> {
            var pages = new ArrayList<PostedForm>();
            assertThat(db.statements(() -> pages.add(db.open(form, Team.class, id))))
                    .as("showing %d rows", size)
                    .isEqualTo(toShow);

            PostedForm page = pages.get(0).forge("players[0].fee", "");
            IntStream.range(0, size)
                    .forEach(i -> page.forge(
                            "players[" + i + "].club",
                            clubs.get((2 * i + 2) % 40).id.toString()));
            long statements = db.statements(() -> db.inTransaction(() -> {
                var submission = db.bind(form, db.manager.find(Team.class, id), page);
                assertThat(errors(submission)).isEmpty();
                return submission.form().html();
            }));
            assertThat(statements)
                    .as("binding %d rows, and showing them again", size)
                    .isEqualTo(toBind);
        });
    }

    @Test
    void choosingManyOnAnInverseSide() {
        var form = db.form("{model: ~Team, fields: [{name: followers, choices: all, choice_label: name}]}");
        String[] fans = IntStream.range(0, 20)
                .mapToObj(i -> db.persist(new Office.Fan()).id.toString())
                .toArray(String[]::new);
        long id = teams.get(5);
        var page = db.open(form, Team.class, id).choose("followers", fans);

        assertThat(db.statements(() -> db.inTransaction(() -> db.bind(form, db.manager.find(Team.class, id), page))))
                .isEqualTo(4);
    }

    @Test
    void aSourceIsAskedOnceForEachDistinctContext() {
        var form = db.form(
                "{model: ~Team, fields: [{name: players, fields: [fee, {name: club, choices: clubs, choice_label: name, depends_on: fee}]}]}");
        long id = teams.get(5);
        var page = db.open(form, Team.class, id)
                .type("players[0].fee", "1")
                .type("players[2].fee", "1")
                .type("players[4].fee", "2");
        questions.clear();

        db.inTransaction(
                () -> db.bind(form, db.manager.find(Team.class, id), page).form());

        assertThat(questions).containsExactlyInAnyOrder("null", "1", "2");
    }
}
