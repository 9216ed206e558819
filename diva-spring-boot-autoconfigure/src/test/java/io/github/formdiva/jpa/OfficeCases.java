package io.github.formdiva.jpa;

import io.github.formdiva.Choice;
import io.github.formdiva.ChoiceSource;
import io.github.formdiva.jpa.Office.Org;
import io.github.formdiva.jpa.Office.Phone;
import io.github.formdiva.jpa.Office.Player;
import io.github.formdiva.jpa.Office.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** The database and the stored objects of tests on the {@link Office}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class OfficeCases {

    final List<String> questions = new ArrayList<>();
    Database db;

    abstract DataSource dataSource();

    @BeforeAll
    void start() {
        ChoiceSource clubs = context -> {
            questions.add(String.valueOf(context.dependsOn()));
            return db.manager
                    .createQuery("from Org where tenant = 1", Org.class)
                    .getResultList();
        };
        ChoiceSource ids = context ->
                db.jdbc.query("select id, name from Org", (row, number) -> Choice.of(row.getLong(1), row.getString(2)));
        db = new Database(dataSource(), Office.class, Map.of("clubs", clubs, "ids", ids));
        Office.manager = db.manager;
    }

    @AfterAll
    void stop() {
        db.close();
    }

    Org org(String name, int tenant) {
        Org org = new Org();
        org.name = name;
        org.tenant = tenant;
        return db.persist(org);
    }

    static Team team(String... codes) {
        Team team = new Team();
        for (String code : codes) {
            Player player = new Player();
            player.code = code;
            team.addPlayer(player);
        }
        return team;
    }

    static Phone phone(String digits, String note) {
        Phone phone = new Phone();
        phone.digits = digits;
        phone.note = note;
        return phone;
    }
}
