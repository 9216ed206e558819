package io.github.formdiva.sample.cluster;

import static io.github.formdiva.sample.browser.User.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.h2.tools.Server;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Two processes on one database, which also holds the sessions and Diva's store. */
@EnabledIfSystemProperty(named = "cluster", matches = "true", disabledReason = "Takes minutes; run it with -Dcluster")
class ClusterTest {

    private static final int EDITORS = 4;
    private static final int EDITS_TO_WARM_UP = 100;
    private static final int EDITS = 250;

    /** Keeping 2 KB of each request would exceed it. */
    private static final int MAX_GROWTH_KILOBYTES = 2_000;

    private Server server;
    private String database;

    @BeforeEach
    void startDatabase() throws SQLException {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        server = Server.createTcpServer("-tcpPort", "0", "-ifNotExists").start();
        database = "jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/mem:" + UUID.randomUUID() + ";LOCK_TIMEOUT=60000";
    }

    @AfterEach
    void stopDatabase() {
        server.stop();
    }

    @Test
    void aRunAndItsUploadOutliveTheNodeThatTookThem() throws Exception {
        byte[] logo = new byte[700_000];
        new Random(1).nextBytes(logo);
        try (Node first = new Node(database, true);
                Node second = new Node(database, false)) {
            Applicant applicant = new Applicant().load(first);
            applicant
                    .type("name", "Demo Applicant")
                    .type("email", "demo@example.com")
                    .tick("business");
            applicant.send(second).load(first).type("company", "Demo Ltd").send(first, logo);

            first.kill();

            applicant.load(second).add("offers[0].product", "42").send(second).load(second);
            assertThat(applicant.text()).contains("Demo Applicant", "Demo Ltd", "logo.png", "Demo product 000042");
            assertThat(applicant.send(second).load(second).text()).contains("Demo Ltd", "logo.png");

            var tables = new JdbcTemplate(new DriverManagerDataSource(database));
            assertThat(tables.queryForObject("select logo from application", byte[].class))
                    .isEqualTo(logo);
            eventually(() -> assertThat(tables.queryForList("select kind from diva_entry", String.class))
                    .containsOnly("TOKEN"));
        }
    }

    /** Four users all edit one customer. */
    @Test
    void concurrentEditsAreSavedOrRefusedButNeverLost() throws Exception {
        try (Node first = new Node(database, true);
                Node second = new Node(database, false)) {
            run(first, second);
        }
    }

    private static void run(Node first, Node second) throws Exception {
        List<Editor> editors = new ArrayList<>();
        for (int i = 0; i < EDITORS; i++) {
            editors.add(new Editor(i, List.of(first, second)));
        }
        editTogether(editors, EDITS_TO_WARM_UP);
        List<Long> before = List.of(first.liveKilobytes(), second.liveKilobytes());
        editTogether(editors, EDITS);
        List<Long> after = List.of(first.liveKilobytes(), second.liveKilobytes());

        List<Integer> saved = editors.stream()
                .flatMap(editor -> editor.saved.stream())
                .sorted()
                .toList();
        System.out.printf(
                "%d requests, %d saves, %d conflicts, of which %d at the commit; live heaps %s KB, then %s KB%n",
                sum(editors, editor -> editor.requests),
                saved.size(),
                sum(editors, editor -> editor.conflicts),
                sum(editors, editor -> editor.races),
                before,
                after);
        assertThat(saved)
                .isNotEmpty()
                .isEqualTo(IntStream.rangeClosed(1, editors.get(0).storedCount())
                        .boxed()
                        .toList());
        assertThat(sum(editors, editor -> editor.conflicts)).isPositive();
        assertThat(List.of(after.get(0) - before.get(0), after.get(1) - before.get(1)))
                .allSatisfy(growth -> assertThat(growth).isLessThan(MAX_GROWTH_KILOBYTES));
    }

    private static void editTogether(List<Editor> editors, int edits) throws Exception {
        List<Callable<Void>> work = editors.stream()
                .<Callable<Void>>map(editor -> () -> {
                    for (int i = 0; i < edits; i++) {
                        editor.edit();
                    }
                    return null;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(editors.size());
        try {
            for (Future<Void> result : threads.invokeAll(work, 10, TimeUnit.MINUTES)) {
                result.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    private static int sum(List<Editor> editors, ToIntFunction<Editor> count) {
        return editors.stream().mapToInt(count).sum();
    }
}
