package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.control;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.i18n.LocaleContextHolder;

class MeasuredInputTest {

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of("number", 0, "0", ""),
                Arguments.of("number", 1234.5, "1234.5", "any"),
                Arguments.of("number", 1e21, "1000000000000000000000", "any"),
                Arguments.of("number", new BigDecimal("1E-7"), "0.0000001", "any"),
                Arguments.of("number", new BigDecimal("12"), "12", "any"),
                Arguments.of("number", Long.MIN_VALUE, "-9223372036854775808", ""),
                Arguments.of("range", 7, "7", ""),
                Arguments.of("date", LocalDate.of(2001, 1, 2), "2001-01-02", ""),
                Arguments.of("date", LocalDateTime.of(2001, 1, 2, 3, 4), "2001-01-02", ""),
                Arguments.of("month", YearMonth.of(2001, 1), "2001-01", ""),
                Arguments.of("week", LocalDate.of(2021, 1, 3), "2020-W53", ""),
                Arguments.of("time", LocalTime.of(9, 30), "09:30", ""),
                Arguments.of("time", LocalTime.of(9, 30, 15), "09:30:15", "1"),
                Arguments.of("time", LocalTime.of(9, 30, 15, 123_456_000), "09:30:15.123", "any"),
                Arguments.of("datetime-local", LocalDateTime.of(2001, 1, 2, 3, 4), "2001-01-02T03:04", ""));
    }

    @ParameterizedTest
    @MethodSource("values")
    void writesWhatTheBrowserAccepts(String type, Object value, String text, String step) {
        assertTree(
                filled("type: " + type, value),
                "<input name=f id=formdiva_f type=" + type + " value=" + text + (step.isEmpty() ? "" : " step=" + step)
                        + ">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"datetime", "DateTimeLocal", "datetime_local"})
    void datetimeIsLocal(String type) {
        assertThat(control(blank("type: " + type)).attr("type")).isEqualTo("datetime-local");
    }

    @Test
    void takesBounds() {
        assertTree(
                blank("type: number, min: 0, max: 1.10, step: 0.05, default: 0, maxlength: 3"),
                "<input type=number name=f id=formdiva_f min=0 max=1.10 step=0.05 value=0>");
    }

    @Test
    void aValueBetweenTheStepsDoesNotBlockTheForm() {
        assertThat(control(filled("type: number, step: 0.01", new BigDecimal("1.25")))
                        .attr("step"))
                .isEqualTo("0.01");
        assertThat(control(filled("type: number, step: 0.01", new BigDecimal("1.255")))
                        .attr("step"))
                .isEqualTo("any");
        assertThat(control(filled("type: number, min: 1, step: 2", 4)).attr("step"))
                .isEqualTo("any");
        assertThat(control(filled("type: time, step: 900", LocalTime.of(9, 15))).attr("step"))
                .isEqualTo("900");
    }

    @Test
    void aRangeIsNeverEmptyOrReadOnly() {
        assertTree(
                blank("type: range, required: true, readonly: true"),
                "<input type=range name=f id=formdiva_f disabled>");
    }

    @Test
    void showsAnInstantInTheCurrentZone() {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
        try {
            assertThat(control(filled("type: datetime-local", Instant.parse("2001-01-01T20:00:00Z")))
                            .val())
                    .isEqualTo("2001-01-02T05:00");
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }
}
