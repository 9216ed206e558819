package io.github.formdiva.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundedCacheTest {

    @Test
    void itKeepsValuesUntilItIsFull() {
        List<String> made = new ArrayList<>();
        BoundedCache<String, String> cache = new BoundedCache<>(2, key -> {
            made.add(key);
            return key + key;
        });

        assertThat(List.of("a", "b", "a", "c", "c", "a").stream().map(cache::get))
                .containsExactly("aa", "bb", "aa", "cc", "cc", "aa");
        assertThat(made).containsExactly("a", "b", "c", "a");
    }
}
