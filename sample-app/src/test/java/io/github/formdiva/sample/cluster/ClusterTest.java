package io.github.formdiva.sample.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.h2.tools.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Two processes on one database, and four users who all edit one customer. */
@EnabledIfSystemProperty(named = "cluster", matches = "true", disabledReason = "Takes minutes; run it with -Dcluster")
class ClusterTest {

    private static final int EDITORS = 4;
    private static final int EDITS_TO_WARM_UP = 100;
    private static final int EDITS = 250;

    /** Keeping 2 KB of each request would exceed it. */
    private static final int MAX_GROWTH_KILOBYTES = 2_000;

    @Test
    void concurrentEditsAreSavedOrRefusedButNeverLost() throws Exception {
        System.setProperty("h2.bindAddress", "127.0.0.1");
        Server server = Server.createTcpServer("-tcpPort", "0", "-ifNotExists").start();
        String database = "jdbc:h2:tcp://127.0.0.1:" + server.getPort() + "/mem:cluster;LOCK_TIMEOUT=60000";
        try (Node first = new Node(database, true);
                Node second = new Node(database, false)) {
            run(first, second);
        } finally {
            server.stop();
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
