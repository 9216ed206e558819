package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.value.WireParser;
import io.github.formdiva.value.bean.Persistence;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.support.DefaultConversionService;

/** Text as people type and paste it. */
class TypedTextTest {

    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
    private static final String ID = "123e4567-e89b-12d3-a456-426614174000";

    @AfterEach
    void forgetTheUser() {
        LocaleContextHolder.resetLocaleContext();
    }

    /** Binds one field over a stored value, whose class the new one gets. */
    private static Submission<Map<String, Object>> typed(String type, Object stored, String text) {
        return post(form("fields: [{name: f, type: " + type + "}]"), map("f", stored), "f", text);
    }

    private static Object saved(String type, Object stored, String text) {
        var submission = typed(type, stored, text);
        assertThat(errors(submission)).isEmpty();
        return submission.apply().get("f");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text     | AB12\u00A0                          | AB12
            text     | \uFEFF\u200B AB12\u202F\u200D\u200E | AB12
            text     | 10\u00A0km\u200Bh                   | 10\u00A0km\u200Bh
            text     | \u0645\u06CC\u200C\u0631\u0648      | \u0645\u06CC\u200C\u0631\u0648
            text     | \u0D05\u0D35\u0D28\u0D4D\u200D      | \u0D05\u0D35\u0D28\u0D4D\u200D
            text     | \uD83D\uDC69\u200D\u2764\uFE0F      | \uD83D\uDC69\u200D\u2764\uFE0F
            text     | \u00A0\u200B\u200D\u2060            |
            textarea | \u00A0\u200B                        |
            textarea | \u00A0a                             | \u00A0a
            tel      | \u202A+49\u00A030\u200B 123\u202C   | +49 30 123
            email    | ann\u200B@exam\u00ADple.com\u00A0   | ann@example.com
            url      | https://exa\u200Bmple.com/\u2060a   | https://example.com/a
            number   | \u200E1\u200B2\u00A0                | 12
            date     | \u200E2030-\u200E03-27              | 2030-03-27
            """)
    void whatComesWithPastingIsNoPartOfTheValue(String type, String text, String value) {
        assertThat(saved(type, "old", text)).isEqualTo(value);
    }

    @Test
    void invisibleTextIsNoValueButAStoredOneAndAPasswordStay() {
        assertThat(errors(typed("text, required: true", "old", "\u200B\u00A0"))).containsExactly("f:required");
        assertThat(saved("text", "AB12\u00A0", "AB12\u00A0")).isEqualTo("AB12\u00A0");
        assertThat(saved("password", "old", "\u200Ba\u00A0")).isEqualTo("\u200Ba\u00A0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            de    | 9,99                      | 9.99
            de    | 9.99                      | 9.99
            de    | ,5                        | 0.5
            de    | 0.500                     | 0.500
            de    | 1,500                     | 1.500
            de    | 1.500,5                   | 1500.5
            de    | \u22121.234.567           | -1234567
            de    | 1 500                     | 1500
            de-CH | 1'500.5                   | 1500.5
            fr    | 1\u202F500,5\u200B        | 1500.5
            fr    | 1.500                     | 1.500
            en    | 1,500                     | 1500
            en    | 1.500                     | 1.500
            en    | 1e3                       | 1000
            en-IN | 12,34,567                 | 1234567
            en    | \u0661\u0662\u066B\u0665  | 12.5
            ja    | \uFF11\uFF12\uFF0E\uFF15  | 12.5
            th    | \u0E51\u0E52              | 12
            de    | 1.500                     |
            de-AT | -1.500                    |
            de    | 1.50,5                    |
            de    | 1,500.5                   |
            de    | 1.500 000                 |
            en    | 9,99                      |
            en    | 0,500                     |
            en    | 12,34,567                 |
            en    | 1 2                       |
            en    | 2\u00B2                   |
            """)
    void aNumberInATextControlIsPlainOrLocal(String locale, String text, BigDecimal value) {
        LocaleContextHolder.setLocale(Locale.forLanguageTag(locale));
        var submission = typed("text", BigDecimal.TEN, text);

        assertThat(errors(submission)).hasSize(value == null ? 1 : 0).allMatch(error -> error.startsWith("f:number"));
        assertThat(submission.value("f")).isEqualTo(value == null ? BigDecimal.TEN : value);
    }

    @Test
    void twoReadingsAreNamedUnlessOnlyOneFits() {
        LocaleContextHolder.setLocale(Locale.GERMANY);

        assertThat(again(typed("text", BigDecimal.TEN, "1.500")).page().text()).contains("1,5 oder 1500");
        assertThat(errors(typed("text", 7, "1.000"))).containsExactly("f:number.ambiguous");
        assertThat(saved("text", 7, "1.500")).isEqualTo(1500);
        assertThat(errors(typed("text", 7, "1,5"))).containsExactly("f:integer");
    }

    @Test
    void whatDivaWroteIsNeverAmbiguous() {
        LocaleContextHolder.setLocale(Locale.GERMANY);
        var stored = new BigDecimal("1.500");

        assertThat(saved("text", stored, "1.500")).isSameAs(stored);
        for (String type : List.of("number", "hidden", "text, default: '1.500'", "select, values: ['1.500']")) {
            assertThat(saved(type, BigDecimal.TEN, "1.500")).as(type).isEqualTo(stored);
        }
        var list =
                post(form("fields: [{name: f, type: freelist}]"), map("f", List.of(stored)), "f", "1.500", "f", "2,5");
        assertThat(list.value("f")).isEqualTo(List.of(stored, new BigDecimal("2.5")));
        FormDiva form = form("fields: [weight]");
        assertThat(Posts.create(form, Parcel.class, open(form, new Parcel())).apply().weight)
                .isEqualTo(stored);
    }

    public static class Parcel {
        public BigDecimal weight = new BigDecimal("1.500");
    }

    @Test
    void aConditionSeesTheNumberAndTheFormCanBePostedAgain() {
        LocaleContextHolder.setLocale(Locale.GERMANY);
        FormDiva form = form("fields: [f, {name: g, show_when: {f: '9.99'}}]");

        assertThat(post(form, map("f", BigDecimal.TEN), "f", "9,99", "g", "x").value("g"))
                .isEqualTo("x");
        var shown = again(post(form, map("f", BigDecimal.TEN), "f", "1,500"));
        assertThat(Posts.bind(form, map("f", BigDecimal.TEN), shown).apply())
                .containsEntry("f", new BigDecimal("1.500"));
    }

    @Test
    void aTimeThatTheClocksSkipIsAnError() {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone(BERLIN));
        var old = Instant.EPOCH.atZone(TOKYO);

        for (Object stored :
                List.of(old, old.toInstant(), old.toOffsetDateTime(), new Date(0), GregorianCalendar.from(old))) {
            for (String type : List.of("datetime-local", "text")) {
                assertThat(again(typed(type, stored, "2026-03-29T02:30")).page().text())
                        .contains("does not exist", "Europe/Berlin");
            }
        }
        assertThat(saved("datetime-local", old.toLocalDateTime(), "2026-03-29T02:30"))
                .hasToString("2026-03-29T02:30");
    }

    @Test
    void aDayWithoutAMidnightStillExists() {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("America/Sao_Paulo"));

        assertThat(saved("date", Instant.EPOCH, "2018-11-04")).hasToString("2018-11-04T03:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-10-25T01:30:00Z, 02:30, 2026-10-25T01:30:00Z",
        "2026-10-25T01:30:00Z, 02:45, 2026-10-25T01:45:00Z",
        "2026-10-25T00:30:00Z, 02:45, 2026-10-25T00:45:00Z",
        "2026-12-01T00:00:00Z, 02:45, 2026-10-25T00:45:00Z"
    })
    void anHourThatComesTwiceIsTheStoredOneOrElseTheFirst(Instant stored, String time, Instant value) {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone(BERLIN));

        assertThat(saved("datetime-local", stored, "2026-10-25T" + time)).isEqualTo(value);
    }

    @Test
    void aValueKeepsItsZoneUnlessAnotherIsTyped() {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone(BERLIN));
        var stored = ZonedDateTime.of(2030, 1, 10, 18, 0, 0, 0, TOKYO);
        var moved = stored.plusHours(1);

        assertThat(saved("datetime-local", stored, "2030-01-10T11:00")).isEqualTo(moved);
        assertThat(saved("datetime-local", stored.toOffsetDateTime(), "2030-01-10T11:00"))
                .isEqualTo(moved.toOffsetDateTime());
        assertThat(saved("datetime-local", GregorianCalendar.from(stored), "2030-01-10T11:00"))
                .isEqualTo(GregorianCalendar.from(moved));
        assertThat(saved("time", OffsetTime.parse("18:00+09:00"), "19:00")).hasToString("19:00+09:00");
        assertThat(saved("text", stored, "2030-01-10T11:00Z")).hasToString("2030-01-10T11:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "123e4567-e89b-12d3-a456-42661417400",
                "123e456-e89b-12d3-a456-4266141740001",
                "1-1-1-1-1",
                "+23e4567-e89b-12d3-a456-426614174000"
            })
    void aUuidNeedsEveryDigit(String text) {
        assertThat(errors(typed("text", new UUID(1, 1), text))).containsExactly("f:invalid");
    }

    @Test
    void aShortUuidFindsNoEntity() {
        var everyIdExists = new Persistence() {
            @Override
            public Class<?> idType(Class<?> type) {
                return UUID.class;
            }

            @Override
            public Object find(Class<?> type, Object id) {
                return id;
            }
        };
        var parser = new WireParser(everyIdExists, DefaultConversionService::getSharedInstance);

        assertThat(parser.entity(ID, Parcel.class, () -> BERLIN)).hasToString(ID);
        assertThat(parser.entity(ID.substring(0, 35), Parcel.class, () -> BERLIN))
                .isNull();
    }

    @Test
    void aUuidMayBePastedInCapitals() {
        assertThat(saved("text", new UUID(1, 1), ID.toUpperCase(Locale.ROOT).replace("-", "-\u200B")))
                .hasToString(ID);
    }

    @Test
    void anAddressIsEncodedForItsClass() throws Exception {
        var old = URI.create("https://example.com/");

        for (Object stored : List.of(old, old.toURL())) {
            assertThat(saved("url", stored, "https://example.com/My File.pdf"))
                    .isInstanceOf(stored.getClass())
                    .hasToString("https://example.com/My%20File.pdf");
        }
        assertThat(saved("text", old, "../a%20b")).hasToString("../a%20b");
        assertThat(errors(typed("text", old, "https://example.com:port/"))).containsExactly("f:url");
    }

    @Test
    void aTextThatCameBackCutIsNotSavedUntilItsMarkIsRemoved() {
        FormDiva form = form("fields: [{name: f, type: textarea}]");
        var tooLong = post(form, map("f", "old"), "f", "a" + "\uD83D\uDE00".repeat(500_000));
        String echo = again(tooLong).parameters().getFirst("f");

        assertThat(errors(tooLong)).containsExactly("f:maxlength");
        assertThat(echo).hasSizeLessThan(11_000).endsWith("\uD83D\uDE00[\u2702\u2026]");
        assertThat(errors(post(form, map("f", "old"), "f", echo))).containsExactly("f:maxlength.cut");
        assertThat(errors(post(form, map("f", "old"), "f", echo.substring(3) + " and more")))
                .containsExactly("f:maxlength.cut");
        assertThat(errors(post(form, map("f", "old"), "f", echo.replace("[\u2702\u2026]", ""))))
                .isEmpty();
    }

    @Test
    void aTextWithinItsLimitComesBackWhole() {
        FormDiva form = form("fields: [{name: f, maxlength: 2000000}, {name: g, required: true}]");

        assertThat(again(post(form, map(), "f", "a".repeat(2_000_000)))
                        .parameters()
                        .getFirst("f"))
                .hasSize(2_000_000);
    }
}
