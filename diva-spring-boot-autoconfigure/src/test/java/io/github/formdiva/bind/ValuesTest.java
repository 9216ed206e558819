package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            required: true                               | ' '                 | required
            type: number, required: true                 | 0                   |
            type: number                                 | 1,5                 | number
            type: number                                 | 1e999               | number
            type: number, min: 1                         | 0                   | min
            type: number, max: 1                         | 1.01                | max
            type: number, min: 1, step: 2                | 3                   |
            type: number, min: 1, step: 2                | 4                   | step
            type: number, step: 0.1                      | 0.3                 |
            type: range                                  | 101                 | max
            type: date                                   | 2023-02-29          | date
            type: date, min: 2020-01-01                  | 2019-12-31          | min.date
            type: time, min: '22:00', max: '06:00'       | 23:30               |
            type: time, min: '22:00', max: '06:00'       | 12:00               | min.date
            type: time, step: 900                        | 12:10               | step
            type: month                                  | 2020-13             | month
            type: week                                   | 2021-W53            | week
            type: datetime-local                         | 2020-01-01T25:00    | datetime-local
            type: email                                  | a.b+c@example.com   |
            type: email                                  | a@example..com      | email
            type: email                                  | example.com         | email
            type: email, multiple: true                  | a@x.test, b@x.test  |
            type: email, multiple: true                  | a@x.test, b         | email
            type: url                                    | https://example.com |
            type: url                                    | example.com         | url
            type: url                                    | https://            | url
            type: url                                    | javascript:void(0)  | url
            type: color                                  | red                 | color
            minlength: 3                                 | ab                  | minlength
            minlength: 3                                 | ''                  |
            maxlength: 3                                 | abcd                | maxlength
            pattern: '[a-z]+'                            | abc1                | pattern
            extra: required                              | ''                  | required
            type: checkbox, required: true               | false               | required
            type: checkbox                               | perhaps             | invalid
            type: select, values: [a]                    | b                   | choice
            type: select, values: [{value: a, disabled: true}] | a             | choice
            """)
    void checksTheDefinitionsRules(String keys, String posted, String code) {
        var submission = post(form("fields: [{name: x, " + keys + "}]"), map(), "x", posted);

        assertThat(errors(submission)).isEqualTo(code == null ? List.of() : List.of("x:" + code));
        assertThat(submission.form().field("x").errors()).hasSize(code == null ? 0 : 1);
    }

    @Test
    void aMapGetsTheTypeOfTheInput() {
        var form = form(
                "fields: [t, {n: n, t: number}, {n: d, t: date}, {n: b, t: checkbox}, {n: g, t: checkbox, v: [a, b]}]");

        assertThat(post(form, map(), "t", "", "n", "1.50", "d", "2001-01-02", "b", "on", "g", "b")
                        .apply())
                .isEqualTo(map(
                        "t",
                        null,
                        "n",
                        new BigDecimal("1.50"),
                        "d",
                        LocalDate.of(2001, 1, 2),
                        "b",
                        true,
                        "g",
                        List.of("b")));
    }

    @Test
    void aMapKeepsTheTypeOfItsValue() {
        var form = form("fields: [{name: age, type: number}]");
        var target = map("age", 30);

        var refused = post(form, target, "age", "1.5");

        assertThat(refused.form().field("age").errors()).containsExactly("Enter a whole number for “Age”, such as 12");
        assertThat(page(refused).select("[name=age]").val()).isEqualTo("1.5");
        assertThat(target).containsEntry("age", 30);
        assertThat(post(form, target, "age", "31").apply()).isSameAs(target).containsEntry("age", 31);
    }

    @Test
    void pathsFollowTheMapsOwnShape() {
        var form = form("fields: [a.b, c.d, 'e[1].f']");
        var target = map("a", map("b", "old"), "e", List.of(map("f", "0"), map("f", "1")));

        post(form, target, "a.b", "1", "c.d", "2", "e[1].f", "3").apply();

        assertThat(target).isEqualTo(map("a", map("b", "1"), "c.d", "2", "e", List.of(map("f", "0"), map("f", "3"))));
    }

    @Test
    void aMapThatCannotChangeIsCopied() {
        assertThat(post(form("fields: [a]"), Map.of("a", "1", "b", "2"), "a", "3")
                        .apply())
                .isEqualTo(Map.of("a", "3", "b", "2"));
    }

    @Test
    void trimsAllButPasswordsAndTextareas() {
        var form = form("fields: [t, {n: a, t: textarea}, {n: p, t: password}, {n: e, empty: none}]");

        assertThat(post(form, map(), "t", " x ", "a", " x\r\ny\r", "p", " x ", "e", " ")
                        .apply())
                .isEqualTo(map("t", "x", "a", " x\ny\n", "p", " x ", "e", "none"));
    }

    @Test
    void keepsWhatIsAbsentOrOnlySanitised() {
        var form = form("""
                fields: [line, {n: mail, t: email}, {n: text, t: textarea}, {n: none, t: color}, {n: upper, t: color},
                  {n: high, t: range}, {n: unset, t: range, min: 1, max: 4}, {n: at, t: time}, {n: box, t: checkbox}, gone]
                """);
        var stored = map(
                "line",
                " a\nb\0 ",
                "mail",
                " a@example.com ",
                "text",
                "\na\r\nb",
                "upper",
                "#AABBCC",
                "high",
                150,
                "at",
                LocalTime.of(9, 30, 15, 123_456_000),
                "gone",
                "kept");
        var target = new HashMap<>(stored);

        var submission = bind(form, target, open(form, target).forge("gone"));

        assertThat(submission.changed()).isEmpty();
        assertThat(submission.apply()).isEqualTo(stored);
    }

    @Test
    void aRequiredColourCanBeBlack() {
        var form = form("fields: [{name: ink, type: color, required: true}]");

        assertThat(post(form, map("other", 1), "ink", "#000000").apply()).containsEntry("ink", "#000000");
    }

    @Test
    void checksStoredValuesToo() {
        var form = form("fields: [{name: a, maxlength: 2}, {name: b, required: true}, c]");

        assertThat(errors(post(form, map("a", "long"), "c", "x"))).containsExactly("a:maxlength", "b:required");
    }

    @Test
    void leavesDisabledReadonlyAndDeniedFieldsAlone() {
        var form = form("""
                fields:
                  - {name: box, type: checkbox, disabled: true}
                  - {name: plan, type: select, values: [FREE, PRO], disabled: true}
                  - {name: size, type: select, values: [S, L], readonly: true}
                  - {name: terms, type: checkbox, readonly: true}
                  - {name: salary, access: [], required: true}
                hidden: [{name: owner, readonly: true}, ticket]
                """);
        var stored = map("box", true, "plan", "FREE", "size", "S", "terms", true, "salary", "secret", "owner", "me");

        var submission = post(
                form,
                new HashMap<>(stored),
                "_box",
                "on",
                "plan",
                "PRO",
                "size",
                "L",
                "_terms",
                "on",
                "salary",
                "9",
                "owner",
                "you",
                "ticket",
                "7");

        assertThat(submission.changed()).containsExactly("ticket");
        assertThat(submission.apply()).containsAllEntriesOf(stored);
        assertThat(submission.value("salary")).isEqualTo("secret");
        assertThat(page(submission).select("option[selected]").eachText()).containsExactly("FREE", "S");
        assertThat(page(submission).select("[checked]")).hasSize(2);
        assertThat(submission.form().html()).doesNotContain("secret", "salary");
    }

    @Test
    void refusesNulAndEndlessText() {
        var form = form("fields: [a, b, {name: c, type: number}]");

        assertThat(errors(post(form, map(), "a", "x\0y", "b", "x".repeat(1_000_001), "c", "9".repeat(401))))
                .containsExactly("a:characters", "b:maxlength", "c:number");
    }

    @Test
    void aCostlyPatternIsGivenUp() {
        var form = form(
                "fields: [{name: slow, pattern: '(.*a){20}'}, {name: deep, pattern: '(a|b)*'}, {name: fine, pattern: 'a+'}]");

        assertThat(errors(post(form, map(), "slow", "a".repeat(60) + "!", "deep", "ab".repeat(200_000), "fine", "aaa")))
                .containsExactly("slow:pattern", "deep:pattern");
    }

    @Test
    void rejectedTextStaysText() {
        String hostile = "\"><script></textarea>&amp;";
        var form = form("fields: [{name: a, maxlength: 2}, {name: b, type: textarea, maxlength: 2}]");
        var submission = post(form, map(), "a", hostile, "b", hostile);
        submission.reject(null, "odd", hostile);

        assertThat(again(submission).parameters().toSingleValueMap()).isEqualTo(Map.of("a", hostile, "b", hostile));
        assertThat(page(submission).select("script")).isEmpty();
        assertThat(page(submission).text()).contains(hostile);
    }
}
