package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.oneOf;
import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One-to-many as options, from both sides: behind a read-only view and adders that count, and over a join table. */
public final class Teams {

    private static final String ROWS = """
            insert into team (id, name, headcount) values (1, 'Reds', 2), (2, 'Blues', 1);
            insert into player (id, name, team_id, mentor_id) values (1, 'Ada', 1, null), (2, 'Bo', 1, 1), (3, 'Cy', null, null), (4, 'Di', 2, 1),
              (5, 'Ed', null, null), (6, 'Flo', null, null);
            insert into trophy (id, name) values (1, 'Cup'), (2, 'Shield');
            insert into team_trophies (team_id, trophies_id) values (1, 1);
            """;

    private Teams() {}

    public static List<Model<?>> models() {
        return List.of(
                Model.of(Team.class, 1L)
                        .form("""
                                fields:
                                  - name
                                  - {name: players, type: checkbox, choices: all, choice_label: name}
                                  - {name: trophies, choices: all, choice_label: name}
                                """)
                        .rows(ROWS)
                        .fetching(team -> List.of(team.getPlayers().size(), team.getTrophies()))
                        .types("name", text(20), Team::setName)
                        .ticks("players", true, Player.class, 3L, Team::addPlayer)
                        .changingOptions()
                        .ticks("players", true, Player.class, 4L, Team::addPlayer)
                        .changingOptions()
                        .ticks("players", false, Player.class, 2L, Team::removePlayer)
                        .changingOptions()
                        .edit(
                                "sign more players than the count allows",
                                user -> user.tick("players", 5, true).tick("players", 6, true),
                                (team, manager) ->
                                        List.of(5L, 6L).forEach(id -> team.addPlayer(manager.find(Player.class, id))))
                        .changingOptions()
                        .ticks(
                                "trophies",
                                true,
                                Trophy.class,
                                2L,
                                (team, trophy) -> team.getTrophies().add(trophy))
                        .ticks(
                                "trophies",
                                false,
                                Trophy.class,
                                1L,
                                (team, trophy) -> team.getTrophies().remove(trophy)),
                Model.of(Player.class, 2L)
                        .form("""
                                fields:
                                  - name
                                  - {name: team, type: radio, choices: all, choice_label: name}
                                  - {name: mentor, choices: all, choice_label: name}
                                """)
                        .rows(ROWS)
                        .fetching(player -> Arrays.asList(player.getMentor()))
                        .types("name", text(20), Player::setName)
                        .chooses("team", Team.class, oneOf(2L), Player::setTeam)
                        .chooses("mentor", Player.class, oneOf(2L, 3L, 4L, null), Player::setMentor));
    }

    @Entity(name = "Team")
    public static class Team {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @NotBlank
        @Size(max = 20)
        private String name;

        @Max(3)
        private int headcount;

        @OneToMany(mappedBy = "team")
        private List<Player> players = new ArrayList<>();

        @OneToMany
        @JoinTable(name = "team_trophies")
        private Set<Trophy> trophies = new HashSet<>();

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public int getHeadcount() {
            return headcount;
        }

        public Set<Trophy> getTrophies() {
            return trophies;
        }

        public List<Player> getPlayers() {
            return Collections.unmodifiableList(players);
        }

        public void addPlayer(Player player) {
            players.add(player);
            player.setTeam(this);
            headcount++;
        }

        public void removePlayer(Player player) {
            players.remove(player);
            player.setTeam(null);
            headcount--;
        }
    }

    @Entity(name = "Player")
    public static class Player {
        @Id
        @GeneratedValue(strategy = GenerationType.IDENTITY)
        private Long id;

        @NotBlank
        @Size(max = 20)
        private String name;

        @ManyToOne
        private Team team;

        @ManyToOne(fetch = FetchType.LAZY)
        private Player mentor;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Team getTeam() {
            return team;
        }

        public void setTeam(Team team) {
            this.team = team;
        }

        public Player getMentor() {
            return mentor;
        }

        public void setMentor(Player mentor) {
            this.mentor = mentor;
        }

        @AssertTrue
        public boolean isMentoredByAnother() {
            return mentor == null || !mentor.getId().equals(id);
        }
    }

    @Entity(name = "Trophy")
    public static class Trophy {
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
