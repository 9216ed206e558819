package io.github.formdiva.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.formdiva.error.DataException;
import io.github.formdiva.value.bean.Persistence;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.support.DefaultFormattingConversionService;

/** {@link WireFormat} and {@link WireParser}, which must undo each other. */
class WireValuesTest {

    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final ZonedDateTime MORNING = ZonedDateTime.of(2001, 1, 2, 3, 4, 0, 0, TOKYO);
    private static final ConversionService CONVERSIONS = new DefaultFormattingConversionService();

    enum Plan {
        PRO {
            @Override
            public String toString() {
                return "Professional";
            }
        }
    }

    static Stream<Arguments> values() {
        return Stream.of(
                arguments(Byte.MIN_VALUE, "number", "-128"),
                arguments(Short.MAX_VALUE, "number", "32767"),
                arguments(0, "number", "0"),
                arguments(Long.MIN_VALUE, "number", "-9223372036854775808"),
                arguments(BigInteger.TEN.pow(20), "number", "100000000000000000000"),
                arguments(0.1f, "number", "0.1"),
                arguments(1e10f, "number", "10000000000"),
                arguments(1234.5, "number", "1234.5"),
                arguments(1e-7, "number", "0.0000001"),
                arguments(Double.MIN_VALUE, "number", "0." + "0".repeat(323) + "49"),
                arguments(new BigDecimal("1.50"), "number", "1.50"),
                arguments(false, "checkbox", "false"),
                arguments('x', "text", "x"),
                arguments("pin".toCharArray(), "text", "pin"),
                arguments(Month.MAY, "text", "MAY"),
                arguments(new UUID(0, 1), "text", "00000000-0000-0000-0000-000000000001"),
                arguments(URI.create("https://example.com/a"), "url", "https://example.com/a"),
                arguments(LocalDate.of(1, 1, 2), "date", "0001-01-02"),
                arguments(LocalDate.of(2001, 1, 2), "hidden", "2001-01-02"),
                arguments(LocalDate.of(2001, 2, 1), "month", "2001-02"),
                arguments(LocalDate.of(2024, 12, 30), "week", "2025-W01"),
                arguments(YearMonth.of(2001, 2), "month", "2001-02"),
                arguments(LocalTime.of(9, 30), "time", "09:30"),
                arguments(LocalTime.of(9, 30, 15, 123_456_000), "hidden", "09:30:15.123456"),
                arguments(OffsetTime.parse("09:30+09:00"), "time", "09:30"),
                arguments(OffsetTime.parse("09:30+02:00"), "hidden", "09:30+02:00"),
                arguments(LocalDateTime.of(2001, 1, 2, 3, 4, 5), "datetime-local", "2001-01-02T03:04:05"),
                arguments(MORNING, "datetime-local", "2001-01-02T03:04"),
                arguments(MORNING, "hidden", "2001-01-02T03:04+09:00[Asia/Tokyo]"),
                arguments(MORNING.toOffsetDateTime(), "datetime-local", "2001-01-02T03:04"),
                arguments(MORNING.toInstant(), "datetime-local", "2001-01-02T03:04"),
                arguments(MORNING.toInstant(), "hidden", "2001-01-01T18:04:00Z"),
                arguments(Date.from(MORNING.toInstant()), "datetime-local", "2001-01-02T03:04"),
                arguments(Date.from(MORNING.withHour(0).withMinute(0).toInstant()), "date", "2001-01-02"),
                arguments(GregorianCalendar.from(MORNING), "datetime-local", "2001-01-02T03:04"),
                arguments(Timestamp.from(MORNING.toInstant().plusNanos(7)), "hidden", "2001-01-01T18:04:00.000000007Z"),
                arguments(java.sql.Date.valueOf("2001-01-02"), "date", "2001-01-02"),
                arguments(Time.valueOf("09:30:15"), "time", "09:30:15"),
                arguments(Year.of(2001), "number", "2001"),
                arguments(MonthDay.of(2, 29), "text", "--02-29"),
                arguments(Duration.ofMinutes(90), "text", "PT1H30M"),
                arguments(Period.ofDays(3), "text", "P3D"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void goesBothWays(Object value, String inputType, String text) {
        assertThat(write(value, inputType)).isEqualTo(text);
        assertThat(parse(text, inputType, value.getClass())).isEqualTo(value);
    }

    @Test
    void anEnumGoesByItsName() {
        assertThat(write(Plan.PRO, "text")).isEqualTo("PRO");
        assertThat(parse("PRO", "text", Plan.class)).isSameAs(Plan.PRO);
    }

    @Test
    void writesOnlyWhatABrowserAccepts() {
        assertThat(write(LocalTime.of(9, 30, 15, 123_456_000), "time")).isEqualTo("09:30:15.123");
        assertThat(write(new BigDecimal("1E+3"), "number")).isEqualTo("1000");
        assertThat(write(Instant.parse("2001-01-01T18:04:00Z"), "date")).isEqualTo("2001-01-02");
    }

    @ParameterizedTest
    @CsvSource({
        "1e3, number, int, 1000",
        "2.0, number, long, 2",
        "+007, text, short, 7",
        ".5, number, double, 0.5",
        "1e2, number, java.math.BigDecimal, 100",
        "true, checkbox, int, 1",
        "false, checkbox, int, 0",
        "5, checkbox, int, 5",
        "ON, checkbox, boolean, true",
        "2001-01-02 03:04, datetime-local, java.time.LocalDateTime, 2001-01-02T03:04"
    })
    void readsOtherSpellings(String text, String inputType, Class<?> type, String value) {
        assertThat(parse(text, inputType, type)).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource({
        "1.5, number, int, integer",
        "'1,5', number, double, number",
        "0x10, number, int, integer",
        "NaN, number, double, number",
        "1e39, number, float, number",
        "1e999999999, number, java.math.BigDecimal, number",
        "maybe, checkbox, boolean, choice",
        "may, text, java.time.Month, choice",
        "ab, text, char, invalid",
        "nope, text, java.util.UUID, invalid",
        "2001-02-29, date, java.time.LocalDate, date",
        "2001-13, month, java.time.YearMonth, month",
        "2021-W53, week, java.time.LocalDate, week",
        "24:00, time, java.time.LocalTime, time",
        "noon, text, java.time.OffsetTime, time",
        "+999999999-01-01T00:00Z, hidden, java.time.Instant, datetime-local",
        "+999999999-01-01T00:00Z, hidden, java.sql.Timestamp, datetime-local"
    })
    void refuses(String text, String inputType, Class<?> type, String code) {
        assertThatThrownBy(() -> parse(text, inputType, type))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.error().code()).isEqualTo(code));
    }

    @ParameterizedTest
    @CsvSource({"128, byte, max, 127", "-2147483649, int, min, -2147483648", "1e19, long, max, 9223372036854775807"})
    void namesTheLimitOfAWholeType(String text, Class<?> type, String code, String limit) {
        assertThatThrownBy(() -> parse(text, "number", type))
                .isInstanceOfSatisfying(InvalidInputException.class, refusal -> {
                    assertThat(refusal.error().code()).isEqualTo(code);
                    assertThat(refusal.error().args()).isEqualTo(List.of(limit));
                });
    }

    @Test
    void withoutAClassTheInputTypeDecides() {
        assertThat(parse("1.50", "number", Object.class)).isEqualTo(new BigDecimal("1.50"));
        assertThat(parse("2001-01-02", "date", Object.class)).isEqualTo(LocalDate.of(2001, 1, 2));
        assertThat(parse("007", "text", Object.class)).isEqualTo("007");
    }

    @Test
    void aTypeWithoutAConverterIsTheDevelopersError() {
        record Point(int x, int y) {}

        assertThatThrownBy(() -> write(new Point(1, 2), "text"))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("cannot be written as text");
        assertThatThrownBy(() -> parse("1", "text", Point.class))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Register a Converter");
    }

    private static String write(Object value, String inputType) {
        return new WireFormat(Persistence.NONE, () -> CONVERSIONS).text(value, Syntax.of(inputType), () -> TOKYO);
    }

    private static Object parse(String text, String inputType, Class<?> type) {
        return new WireParser(Persistence.NONE, () -> CONVERSIONS).parse(text, Syntax.of(inputType), type, () -> TOKYO);
    }
}
