package io.github.formdiva.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Date;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DisplayFormatTest {

    static Stream<Arguments> values() {
        Instant evening = Instant.parse("2001-01-01T18:04:00Z");
        return Stream.of(
                arguments(1234, "number", "1.234"),
                arguments(Long.MAX_VALUE, "number", "9.223.372.036.854.775.807"),
                arguments(new BigDecimal("1234.50"), "number", "1.234,50"),
                arguments(30.0, "number", "30"),
                arguments(0.1f, "number", "0,1"),
                arguments(1e-7, "number", "0,0000001"),
                arguments(Double.POSITIVE_INFINITY, "number", "∞"),
                arguments(LocalDate.of(2001, 1, 2), "text", "02.01.2001"),
                arguments(java.sql.Date.valueOf("2001-01-02"), "date", "02.01.2001"),
                arguments(YearMonth.of(2001, 3), "month", "März 2001"),
                arguments(LocalTime.of(9, 30), "time", "09:30"),
                arguments(LocalTime.of(9, 30, 15), "time", "09:30:15"),
                arguments(evening, "datetime-local", "02.01.2001, 03:04"),
                arguments(Date.from(evening), "date", "02.01.2001"),
                arguments(Year.of(2001), "number", null),
                arguments("1234", "number", null));
    }

    @ParameterizedTest
    @MethodSource("values")
    void followsTheLocaleAndZone(Object value, String inputType, String text) {
        assertThat(DisplayFormat.text(value, Syntax.of(inputType), Locale.GERMANY, () -> ZoneId.of("Asia/Tokyo")))
                .isEqualTo(text);
    }
}
