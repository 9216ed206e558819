package io.github.formdiva.limits;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.Forms;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What the cases share. */
final class Cases {

    private Cases() {}

    static String times(int count, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(joining());
    }

    /** A YAML list of different names. */
    static String names(int count) {
        return "[" + times(count, i -> "f" + i + ",") + "]";
    }

    static void assertRefused(String yaml, String reason) {
        assertThatThrownBy(() -> Forms.load(yaml))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining(reason);
    }
}
