package io.github.formdiva.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DifferenceTest {

    private static final List<String> OLD = List.of("<p id=\"a\" data-diva-id=\"b\">c</p>");

    @Test
    void toleratesAddedAttributesOfDiva() {
        assertThat(Difference.first(
                        OLD, List.of("<p data-diva-x id=\"a\" data-diva-y=\"$1\" data-diva-id=\"b\">c</p>")))
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p id=\"a\">c</p>",
                "<p id=\"a\" data-diva-id=\"x\">c</p>",
                "<p data-diva-id=\"b\" id=\"a\">c</p>",
                "<p id=\"a\" data-diva-id=\"b\" data-x>c</p>",
                "<p id=\"a data-diva-x\" data-diva-id=\"b\">c</p>",
                "<p id=\"a\" data-diva-id=\"b\">c data-diva-x</p>"
            })
    void reportsAllElse(String now) {
        assertThat(Difference.first(OLD, List.of(now))).isNotNull();
    }
}
