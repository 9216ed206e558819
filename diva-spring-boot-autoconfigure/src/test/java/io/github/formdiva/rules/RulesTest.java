package io.github.formdiva.rules;

import static io.github.formdiva.rules.Site.errors;
import static io.github.formdiva.rules.Site.messages;
import static io.github.formdiva.rules.Site.open;
import static io.github.formdiva.rules.Site.post;
import static io.github.formdiva.support.Definitions.form;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.PostedForm;
import jakarta.validation.constraints.Min;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.format.annotation.DateTimeFormat;

class RulesTest {
    record Span(@Min(5) Integer from, Integer to) {}

    record Slot(Instant at, Instant made, String note) {}

    record Dated(@DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day) {}

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        type: number | {gt: 5}           | 5    | ""   | a:must.gt  | Enter more than 5 for “A”
        type: number | {gt: 5}           | ""   | ""   |            |
        type: number | {ge: 1, le: 3}    | 4    | ""   | a:must.le  | Enter 3 or less for “A”
        type: number | {lt: {field: b}}  | 10   | 9    | a:must.lt  | Enter less for “A” than for “B”
        type: number | {lt: {field: b}}  | 10   | ""   |            |
        type: number, min: 0 | {lt: {field: b}} | 10 | -1 | b:min   | Enter 0 or more for “B”
        type: number, min: 0 | {gt: {field: b}} | -1 | 1 | a:min    | Enter 0 or more for “A”
        type: date   | {gt: {field: b}}  | 2030-01-01 | 2030-01-01 | a:must.gt | The answer for “A” must be later than that for “B”
        type: date   | {ge: today}       | 2030-03-30 | "" | a:must.ge | Enter 2030-03-31 or later for “A”
        type: email  | {eq: {field: b}}  | " a@b.example" | "a@b.example " | |
        type: email  | {eq: {field: b}}  | a@b.example | "" | a:must.eq | Give the same answer for “A” as for “B”
        type: password | {not: {field: b}} | s3cret | s3cret | a:must.not | Give different answers for “A” and “B”
        type: password | {eq: {field: b}} | s3cret | s3cret | |
        type: password | {eq: s3cret}    | guess | ""  | a:must.eq  | Check your answer for “A” and try again
        type: text   | ''                | x    | ""   |            |
        type: text   | {not: [root, admin]} | root | "" | a:must.not | The answer for “A” cannot be any of these: root, admin
        type: text   | {eq: null}        | x    | ""   | a:must.eq  | Leave “A” empty
        type: select, values: {x: Ex, y: Why} | x | y | "" | a:must.eq | The answer for “A” must be Ex
        type: checkbox | {eq: true}      | false | ""  | a:must.eq  | The answer for “A” must be Yes
        type: money, currency: EUR | {le: 1000} | 1000.01 | "" | a:must.le | Enter 1,000.00 or less for “A”
        type: number, errors: {must.gt: Too few} | {gt: {field: b}} | 1 | 1 | a:must.gt | Too few
        """)
    void must(String keys, String rule, String a, String b, String error, String message) {
        var submission = post(
                form("fields: [{name: a, %1$s, must: %2$s}, {name: b, %1$s}]".formatted(keys, rule)), "a", a, "b", b);
        assertThat(errors(submission)).isEqualTo(error == null ? List.of() : List.of(error));
        assertThat(messages(submission)).isEqualTo(error == null ? List.of() : List.of(message));
    }

    @Test
    void aCheckboxThatThePostLeavesOutIsFalse() {
        var form = form("fields: [name, {name: terms, type: checkbox, must: {eq: true}}]");

        assertThat(errors(post(form, "name", "x"))).containsExactly("terms:must.eq");
    }

    @Test
    void instantsAreComparedInTheRequestsZoneInAnyControl() {
        var form = form("""
                model: %s
                fields:
                  - {name: at, values: {"2030-03-31T10:00:00Z": Ten, "2030-03-31T11:00:00Z": Eleven}, must: {gt: now}}
                """.formatted(Slot.class.getName()));
        var stored = new Slot(null, null, null);

        assertThat(errors(post(form, stored, "at", "2030-03-31T11:00:00Z"))).isEmpty();
        assertThat(errors(post(form, stored, "at", "2030-03-31T10:00:00Z"))).containsExactly("at:must.gt");
    }

    @Test
    void theScriptIsGivenPlainWhatItCannotRead() {
        var form = form("{model: %s, fields: [{name: note, show_when: {made: {lt: today}}}], hidden: [made]}"
                .formatted(Slot.class.getName()));

        var page = open(form, new Slot(null, Instant.parse("2030-03-30T23:00:00Z"), null))
                .page();

        assertThat(page.select("[data-diva-show-when]").attr("data-diva-show-when"))
                .contains("{\"name\":\"made\",\"texts\":[\"2030-03-30T23:00\"]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        type: date, default: today                              | 2030-03-31
        type: month, default: today+1m                          | 2030-04
        type: time, default: now                                | 10:07
        type: datetime-local, default: now, min: now, step: 900 | 2030-03-31T10:15
        type: text, default: today                              | today
        """)
    void aDefaultMovesWithTheClock(String keys, String shown) {
        var form = form("fields: [{name: f, " + keys + "}]");

        assertThat(open(form, null).page().select("[name=f]").val()).isEqualTo(shown);
        assertThat(errors(post(form, "f", shown))).isEmpty();
    }

    @Test
    void aRowThatHoldsOnlyTodayIsBlank() {
        var form = form("""
                fields:
                  - {name: entered, type: date, default: today, readonly: true}
                  - {name: lines, fields: [{name: day, type: date, default: today}, {name: text, required: true}]}
                """);
        Map<String, Object> target = new HashMap<>();
        var page = PostedForm.of(
                Site.bind(form, target, open(form, null).press("add lines").request(), Locale.ENGLISH)
                        .form());

        assertThat(page.page().select("[type=date]").eachAttr("value")).containsExactly("2030-03-31", "2030-03-31");
        assertThat(errors(Site.bind(form, target, page.request(), Locale.ENGLISH)))
                .isEmpty();
    }

    @Test
    void aLiveCheckJudgesRulesAndKnowsTheOtherFieldsConstraints() {
        var form = form("{model: " + Span.class.getName()
                + ", live: true, fields: [from, {name: to, must: {gt: {field: from}}, required_when: {from: 7}}]}");
        var stored = new Span(5, 6);
        assertThat(errors(post(form, stored, "from", "6", "to", "1", "_diva", "check to")))
                .containsExactly("to:must.gt");
        assertThat(errors(post(form, stored, "from", "7", "to", "", "_diva", "check to")))
                .containsExactly("to:required");
        assertThat(errors(post(form, stored, "from", "4", "to", "1", "_diva", "check to")))
                .isEmpty();
        assertThat(errors(post(form, stored, "from", "4", "to", "1"))).containsExactly("from:min");
    }

    @Test
    void aLiveCheckIsRepeatedWhenAnotherPartOfTheKeyChanges() {
        var form =
                form("{live: true, fields: [{name: seats, min: 1, fields: [car, {name: seat, unique: {with: car}}]}]}");

        assertThat(open(form, null).page().select("[data-diva-compares]").eachAttr("data-diva-compares"))
                .containsExactly("[\"seats[0].car\"]");
    }

    @Test
    void aDateInAFormatOfItsOwnIsComparedByValue() {
        var form = form(
                "{model: %s, fields: [{name: day, type: text, must: {ge: today}}]}".formatted(Dated.class.getName()));

        assertThat(errors(post(form, new Dated(null), "day", "30.03.2030"))).containsExactly("day:must.ge");
        assertThat(errors(post(form, new Dated(null), "day", "01.04.2030"))).isEmpty();
    }

    @Test
    void aDerivedFormCanDropARuleAndTheFieldThatItNames() {
        var forms = Definitions.load("""
                both: {fields: [a, {name: b, must: {eq: {field: a}}, required_when: {a: x}}]}
                one: {extends: both, neworder: [b], override: {b: {must: null, required_when: null}}}
                """);

        assertThat(errors(post(forms.get("one"), "b", "y"))).isEmpty();
    }

    @Test
    void twoFieldsMayRequireEachOtherAndNeitherBlocksTheBrowser() {
        var form = form(
                "fields: [{name: mail, required_when: {phone: null}}, {name: phone, required_when: {mail: null}}]");
        assertThat(errors(post(form, "mail", "", "phone", " "))).containsExactly("mail:required", "phone:required");
        assertThat(errors(post(form, "mail", "", "phone", "1"))).isEmpty();
        var page = open(form, Map.of("phone", "1")).page();
        assertThat(page.select("[required], .diva-update")).isEmpty();
        assertThat(page.select("[aria-required]").eachAttr("name")).containsExactly("phone");
        assertThat(page.select("[data-diva-required-mark]:not([hidden])")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: checkbox",
                "type: file",
                "type: password",
                "type: radio, values: [x]",
                "type: freelist",
                "fields: [x]"
            })
    void everyInputCanBeRequiredAtTimes(String keys) {
        var form = form("fields: [b, {name: a, required_when: {b: go}, " + keys + "}]");
        assertThat(errors(post(form, "b", "go"))).containsExactly("a:required");
        assertThat(errors(post(form, "b", "stop"))).isEmpty();
    }

    @Test
    void aDeniedFieldDecidesWithoutShowingItsValueOrLabel() {
        var form = form("""
                fields:
                  - {name: ceiling, type: number, access: []}
                  - {name: bid, type: number, live: true, must: {le: {field: ceiling}}}
                  - {name: why, show_when: {bid: {gt: {field: ceiling}}}, required_when: {ceiling: {gt: 1}}}
                """);
        var submission = post(form, new HashMap<>(Map.of("ceiling", 4711)), "bid", "5000", "why", "");
        assertThat(errors(submission)).containsExactly("bid:must.le", "why:required");
        assertThat(submission.form().html()).doesNotContain("4711").doesNotContainIgnoringCase("ceiling");
    }

    @Test
    void boundsMoveWithTheClockAndTheRequestsZone() {
        var form = form("fields: [{name: day, type: date, min: today, max: today+1y}]");
        var input = open(form, null).page().select("[name=day]");
        assertThat(List.of(input.attr("min"), input.attr("max"))).containsExactly("2030-03-31", "2031-03-31");
        assertThat(messages(post(form, "day", "2030-03-30"))).containsExactly("Enter 2030-03-31 or later for “Day”");
        assertThat(errors(post(form, "day", "2030-03-31"))).isEmpty();
        assertThat(errors(post(form, "day", "2031-04-01"))).containsExactly("day:max.date");
        String east = Site.APPLICATION.call(forms -> {
            LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Pacific/Kiritimati"));
            return forms.generate(form).html();
        });
        assertThat(east).contains("min=\"2030-04-01\"");
    }

    @Test
    void aStoredValueThatTimeHasPutOutOfRangePassesUntouched() {
        var form = form("fields: [{name: day, type: date, min: today, max: today+1y, must: {gt: today}}]");
        Map<String, Object> stored = new HashMap<>(Map.of("day", LocalDate.of(2020, 1, 1)));
        var input = open(form, stored).page().select("[name=day]");
        assertThat(input.hasAttr("min")).isFalse();
        assertThat(input.attr("max")).isEqualTo("2031-03-31");
        assertThat(errors(post(form, stored, "day", "2020-01-01"))).isEmpty();
        assertThat(errors(post(form, stored, "day", "2020-01-02"))).containsExactly("day:min.date");
    }

    @Test
    void stepsOfATimeDoNotStartAtThePresentMinute() {
        var form = form("fields: [{name: at, type: datetime-local, min: now, step: 900}]");
        assertThat(open(form, null).page().select("[name=at]").attr("min")).isEqualTo("2030-03-31T10:15");
        assertThat(errors(post(form, "at", "2030-03-31T10:30"))).isEmpty();
        assertThat(errors(post(form, "at", "2030-03-31T10:22"))).containsExactly("at:step");
    }

    @Test
    void insideRowsANameIsTheRowsOwnAndElseTheNearestOutside() {
        var form = form("""
                fields:
                  - name: trips
                    min: 1
                    fields:
                      - {name: limit, type: number}
                      - name: legs
                        min: 1
                        fields:
                          - {name: cost, type: number, must: {le: {field: limit}}}
                          - {name: city, choices: cities, depends_on: country}
                          - {name: visa, show_when: {country: "NO"}, required_when: {limit: {gt: 5}}}
                  - {name: limit, type: number}
                  - {name: country, default: "NO"}
                """).withPrefix("p");
        var page = open(form, null);
        assertThat(page.page().select("option").eachText()).containsExactly("Oslo");
        assertThat(page.page().select("[data-diva-depends-on]").attr("data-diva-depends-on"))
                .isEqualTo("[\"p.country\"]");
        assertThat(page.page().select("[data-diva-required-when]").attr("data-diva-required-when"))
                .contains("\"p.trips[0].limit\"");
        page.type("p.limit", "100")
                .type("p.trips[0].limit", "6")
                .type("p.trips[0].legs[0].cost", "7")
                .choose("p.trips[0].legs[0].city", "Oslo");
        assertThat(errors(Site.bind(form, new HashMap<>(), page.request(), Locale.ENGLISH)))
                .containsExactly("trips[0].legs[0].cost:must.le", "trips[0].legs[0].visa:required");
        var moved =
                Site.bind(form, new HashMap<>(), page.type("p.country", "SE").request(), Locale.ENGLISH);
        assertThat(errors(moved)).containsExactly("trips[0].legs[0].cost:must.le", "trips[0].legs[0].city:choice");
        assertThat(PostedForm.of(moved.form()).page().select("[hidden] [name$=visa]"))
                .hasSize(1);
    }

    @Test
    void storedAndAddedRowsSeeTheFieldsOutside() {
        var form = form(
                "fields: [{name: lines, fields: [item, {name: tax, show_when: {abroad: true}}]}, {name: abroad, type: checkbox}]");
        Map<String, Object> stored = new HashMap<>(Map.of("abroad", true, "lines", List.of(Map.of("item", "x"))));
        var page = open(form, stored);
        assertThat(page.page().select("[hidden] [name$=tax]")).isEmpty();
        var added = Site.bind(
                form, stored, page.tick("abroad", false).press("add lines").request(), Locale.ENGLISH);
        assertThat(PostedForm.of(added.form()).page().select("[hidden] [name$=tax]"))
                .hasSize(2);
    }

    @Test
    void uniqueComparesRows() {
        var form = form("fields: [{name: seats, fields: [car, {name: seat, type: number, unique: {with: [car]}}]}]");
        var submission = post(
                form,
                "seats[0].car",
                "A",
                "seats[0].seat",
                "1",
                "seats[1].car",
                "B",
                "seats[1].seat",
                "1",
                "seats[2].car",
                " A",
                "seats[2].seat",
                "1.0",
                "seats[3].car",
                "A",
                "seats[3].seat",
                "",
                "seats[4].car",
                "A",
                "seats[4].seat",
                "");
        assertThat(errors(submission)).containsExactly("seats[2].seat:unique");
        assertThat(messages(submission))
                .containsExactly("Another row has the same answer for “Seat”: change one of them");

        Map<String, Object> stored = new HashMap<>(Map.of("seats", List.of(Map.of("seat", 1), Map.of("seat", 2))));
        var page = open(form, stored).type("seats[0].seat", "2");
        assertThat(errors(Site.bind(form, stored, page.request(), Locale.ENGLISH)))
                .containsExactly("seats[0].seat:unique");
        assertThat(errors(
                        Site.bind(form, stored, page.type("seats[1].seat", "1").request(), Locale.ENGLISH)))
                .isEmpty();
    }

    @Test
    void aRowThatMovesOntoAnothersFixedValueIsRefused() {
        var form = form("fields: [{name: seats, fields: [car, {name: seat, readonly: true, unique: {with: car}}]}]");
        Map<String, Object> stored = new HashMap<>(
                Map.of("seats", List.of(Map.of("car", "A", "seat", "1"), Map.of("car", "B", "seat", "1"))));
        var page = open(form, stored).type("seats[0].car", "B");

        assertThat(errors(Site.bind(form, stored, page.request(), Locale.ENGLISH)))
                .containsExactly("seats[0].seat:unique");
    }
}
