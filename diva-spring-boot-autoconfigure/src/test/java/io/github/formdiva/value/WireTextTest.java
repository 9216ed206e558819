package io.github.formdiva.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireTextTest {

    @ParameterizedTest
    @CsvSource({
        "range, -2.5, -2.5",
        "date, 1970-01-03, 2",
        "month, 1969-12, -1",
        "week, 1970-W01, 0",
        "week, 1969-W52, -1",
        "time, 00:01:01.5, 61.5",
        "datetime-local, 1970-01-02T00:01, 86460"
    })
    void measuresInTheUnitOfTheStep(String inputType, String text, String measure) {
        assertThat(Syntax.of(inputType).measure(text)).isEqualByComparingTo(measure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1.", "1e", "1 000", "1_000", "1d", "١٢", "Infinity", "1e401", "1e-401"})
    void isNoNumber(String text) {
        assertThat(WireText.number(text)).isNull();
    }

    @Test
    void limitsTheDigits() {
        assertThat(WireText.number("9".repeat(WireText.MAX_DIGITS))).isPositive();
        assertThat(WireText.number("9".repeat(WireText.MAX_DIGITS + 1))).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0000-01-01", "abcd-01-01", "2001-1-2", "2001-+1-02", "2001/01/02", "10000-01-01"})
    void isNoDate(String text) {
        assertThat(Syntax.DATE.moment(text)).isNull();
    }
}
