package io.github.formdiva.form;

import static io.github.formdiva.support.Definitions.form;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreadsTest {

    private static final String YAML = """
            fields: [{name: name, placeholder: Name}, {name: size, type: select, values: [0, 1, 2]}, {name: tags, type: checkbox}]
            hidden: [id]
            """;
    private static final int THREADS = 8;
    private static final int CALLS = 300;

    record Row(String name, int size, List<String> tags, int id) {}

    private static String render(FormDiva form, int call) {
        var name = call % 5 == 0 ? null : "name" + call;
        var tags = List.of("tag" + call);
        var data = call % 2 == 0
                ? new Row(name, call % 4, tags, call)
                : Map.of("size", call % 4, "tags", tags, "id", call);
        var rendered = form.withPrefix(call % 3 == 0 ? "" : "p" + call % 7)
                .prefill(data, Map.of("tags", List.of("other" + call, "tag" + call)));
        return rendered.html() + rendered.field("size").input();
    }

    @Test
    void oneFormNeverMixesItsCallers() throws Exception {
        var alone = form(YAML);
        var expected = IntStream.range(0, THREADS * CALLS)
                .mapToObj(call -> render(alone, call))
                .toList();
        // A new one, so that the threads also race to compile its plans.
        var shared = form(YAML);
        var start = new CyclicBarrier(THREADS);
        var pool = Executors.newFixedThreadPool(THREADS);
        try {
            var tasks = IntStream.range(0, THREADS)
                    .<Callable<List<String>>>mapToObj(thread -> () -> {
                        start.await();
                        return IntStream.range(0, CALLS)
                                .mapToObj(i -> render(shared, thread * CALLS + i))
                                .toList();
                    })
                    .toList();
            var actual = new ArrayList<String>();
            for (var result : pool.invokeAll(tasks)) {
                actual.addAll(result.get());
            }
            assertThat(actual).doesNotHaveDuplicates().isEqualTo(expected);
        } finally {
            pool.shutdown();
        }
    }
}
