package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class BindingPropertiesTest {

    enum Plan {
        FREE,
        PRO
    }

    /** A field's keys, and a value that it may be given. */
    record Sample(String keys, Object value) {}

    public static class Everything {
        public String text = "t";
        public char letter = 'c';
        public int whole = 1;
        public Long large = 2L;
        public double real = 0.5;
        public BigDecimal amount = BigDecimal.TEN;
        public boolean box = true;
        public Plan plan = Plan.PRO;
        public Set<Plan> plans = new HashSet<>(Set.of(Plan.FREE));
        public List<Integer> numbers = new ArrayList<>(List.of(1));
        public LocalDate day = LocalDate.EPOCH;
        public LocalTime time = LocalTime.NOON;
        public Instant instant = Instant.EPOCH;
        public YearMonth month = YearMonth.of(2000, 1);
        public UUID uuid = new UUID(1, 2);
        public URI uri = URI.create("https://example.com");
        public Locale locale = Locale.UK;
        public Duration duration = Duration.ZERO;
        public String password = "p";
        public byte[] file = {1};
        public BeansTest.Home home = new BeansTest.Home();
        public List<BeansTest.Home> rows = new ArrayList<>(List.of(new BeansTest.Home()));
    }

    private static final String NAMES =
            "text letter whole large real amount box plan plans numbers day time instant month uuid uri locale duration file home.city";
    private static final FormDiva EVERYTHING = form("{model: ~BindingPropertiesTest.Everything, fields: ["
            + NAMES.replace(" ", ", ") + ", {name: password, type: password}, {name: rows, fields: [city]}]}");
    private static final Map<String, FormDiva> BY_KEYS = new HashMap<>();

    @Property(seed = "20300327", tries = 3_000)
    void renderingAndPostingBackChangesNothing(@ForAll("samples") Sample sample) {
        FormDiva form =
                BY_KEYS.computeIfAbsent(sample.keys(), keys -> form("fields: [{name: x, " + keys + "}, other]"));
        var target = map("x", sample.value(), "other", "o");

        var submission = bind(form, target, open(form, target));

        assertThat(errors(submission)).isEmpty();
        assertThat(submission.changed()).isEmpty();
        assertThat(submission.apply().get("x")).isSameAs(sample.value());
    }

    @Property(seed = "20300328", tries = 400)
    void noParametersMakeBindThrowOrChangeTheTarget(@ForAll("parameters") List<String> pairs) {
        var target = new Everything();

        for (var submission : List.of(
                post(EVERYTHING, target, pairs.toArray(String[]::new)),
                create(EVERYTHING, Everything.class, pairs.toArray(String[]::new)))) {
            assertThat(submission.form().html()).contains("name=\"text\"");
            assertThat(submission.problem().getProperties()).containsKey("errors");
            assertThat(target).usingRecursiveComparison().isEqualTo(new Everything());
        }
        var other = new Everything();
        var submission = post(EVERYTHING, other, pairs.toArray(String[]::new));
        if (submission.isValid()) {
            assertThat(submission.apply()).isSameAs(other);
        }
    }

    private static Arbitrary<String> texts() {
        var edges = Arbitraries.of(
                "\r\n",
                "\n",
                "\r",
                "\t",
                " ",
                "\0",
                "\uD83D",
                "\uD83D\uDE00",
                "\uFFFF",
                "\u0085",
                "\"><",
                "&amp;",
                "#AbCdEf",
                "0");
        return Arbitraries.oneOf(edges, Arbitraries.strings().ofMaxLength(3))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
    }

    private static Arbitrary<Sample> of(Arbitrary<?> values, String... keys) {
        return Combinators.combine(Arbitraries.of(keys), values.injectNull(0.05))
                .as(Sample::new);
    }

    @Provide
    Arbitrary<Sample> samples() {
        var instants = Combinators.combine(
                        Arbitraries.longs().between(-30_000_000_000L, 200_000_000_000L),
                        Arbitraries.integers().between(0, 999_999_999))
                .as(Instant::ofEpochSecond);
        var moments = instants.map(instant -> LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
        Arbitrary<Object> numbers = Arbitraries.oneOf(
                Arbitraries.integers(),
                Arbitraries.longs(),
                Arbitraries.doubles(),
                Arbitraries.floats(),
                Arbitraries.bigDecimals().ofScale(4),
                Arbitraries.of(Double.NaN));
        Arbitrary<Object> stamps = Arbitraries.oneOf(
                moments,
                instants,
                instants.map(Date::from),
                instants.map(instant -> instant.atZone(ZoneId.of("Asia/Kathmandu"))));
        return Arbitraries.oneOf(List.of(
                of(
                        texts(),
                        "t: text",
                        "t: search",
                        "t: tel",
                        "t: textarea",
                        "t: hidden",
                        "t: password",
                        "t: color",
                        "t: select, v: [a]",
                        "t: radio, v: [a]"),
                of(
                        texts().list().ofMaxSize(3),
                        "t: checkbox, v: [a]",
                        "t: select, multiple: true, v: [a]",
                        "t: freelist",
                        "t: hidden",
                        "t: membership, v: [a]"),
                of(Arbitraries.of("a@example.com", " a@exam\nple.com\t"), "t: email"),
                of(Arbitraries.of("https://example.com/a b", " https://example.com\n"), "t: url"),
                of(
                        numbers,
                        "t: number",
                        "t: text",
                        "t: range",
                        "t: range, min: 1, max: 10, step: 4",
                        "t: range, step: 0.3",
                        "t: slider"),
                of(Arbitraries.of(true, false, 0, 1, "yes"), "t: checkbox", "t: hidden"),
                of(Arbitraries.of(Plan.class), "t: select, v: [FREE]", "t: radio, v: [{value: PRO, disabled: true}]"),
                of(stamps, "t: datetime-local", "t: date", "t: time", "t: month", "t: week", "t: hidden"),
                of(moments.map(LocalDateTime::toLocalTime), "t: time"),
                of(Arbitraries.of(new byte[] {1}, "stored/path"), "t: file"),
                of(
                        texts().map(text -> map("a", text)).list().ofMaxSize(3),
                        "t: rows, fields: [a, {n: b, t: checkbox}, {n: c, t: color}]")));
    }

    @Provide
    Arbitrary<List<String>> parameters() {
        var fields = Arbitraries.of(
                (NAMES + " password rows rows[0].city rows[1] rows[2147483648].city rows[ class.module _diva")
                        .split(" "));
        var names = Combinators.combine(
                        fields, Arbitraries.of("%s", "%s", "%s", "_%s", "_%s-key", "_%s-removed", "_%s-again"))
                .as((field, shape) -> shape.formatted(field));
        var values = Arbitraries.oneOf(
                texts(),
                Arbitraries.of(
                        "",
                        "1",
                        "-1",
                        "1e400",
                        "1e-999",
                        "NaN",
                        "9".repeat(30),
                        "true",
                        "PRO",
                        "@0",
                        "@9",
                        "2001-01-02",
                        "0000-01-01",
                        "+999999999-12-31T23:59Z",
                        "9999-12-31T23:59",
                        "24:00",
                        "http://[",
                        "PT1S",
                        "add rows",
                        "remove:0 rows",
                        "up:0 rows",
                        "down:9 rows",
                        "remove: rows",
                        "check rows[0].city",
                        "remove:0 numbers"));
        return Combinators.combine(names, values)
                .as(List::of)
                .list()
                .ofMaxSize(6)
                .map(pairs -> pairs.stream().flatMap(List::stream).toList());
    }
}
