package io.github.formdiva.sample.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is entered: for each syntax its known edges, and then seeded mixtures of good and bad pieces. */
record Texts(Random random) {

    private static final String LETTERS = "a|a|b|b|A|z|0|1|1|-|_|.|]|&| |\u00A0|é|É|α|😀";
    private static final String DATES = "2030|2030|2028|2031|1969|0001|0000|12030";

    List<String> words(int count) {
        return texts(
                count, "|a|ab|abc|abcdef| | a |1 2|1\u00A02|aa|A|a\u0085b", () -> some(LETTERS, 1 + random.nextInt(5)));
    }

    List<String> lines() {
        return texts(20, "|a\nb|a\n\n\nb|\n| a ", () -> some("a|b|\n|😀| ", 1 + random.nextInt(6)));
    }

    List<String> numbers() {
        String edges =
                "|0|-0|1|5|10|11|19.99|0.05|.5|5.|+5|1e2|1E-2|1e999|1,5|abc|999.99|1000|-999.99|-1000|1.239|1.23456"
                        + "|3000000000|-1e15|-1e37|1e37|999999999999999.9999|123456789012.3456|0.30000000000000004";
        return texts(30, edges, () -> {
            long digits = random.nextLong((long) Math.pow(10, 1 + random.nextInt(random.nextBoolean() ? 3 : 15)));
            return one("||-") + BigDecimal.valueOf(digits, random.nextInt(6)).toPlainString();
        });
    }

    List<String> dates() {
        return texts(30, "|2030-03-27|2030-02-29|2028-02-29|12030-01-01|2030-3-7", this::date);
    }

    List<String> months() {
        return texts(20, "|2030-03|2030-3", () -> one(DATES) + "-" + upTo(13));
    }

    List<String> weeks() {
        return texts(20, "|2030-W13|2030-W53|2026-W53|2030-w13", () -> one(DATES) + "-W" + upTo(54));
    }

    List<String> times() {
        return texts(30, "|00:00|24:00|9:30|09:30:15|09:30:15.123456", this::time);
    }

    List<String> moments() {
        return texts(30, "|2030-03-27T14:30|2030-03-27 14:30|2030-03-27", () -> date() + "T" + time());
    }

    List<String> colours() {
        return texts(40, "red|RebeccaPurple|#abc|#AABBCC|#ff000080|transparent", () -> switch (random.nextInt(3)) {
            case 0 -> "rgb(%s, %s, %s)".formatted(random.nextInt(300), random.nextInt(300), random.nextInt(300));
            case 1 -> "rgb(%s%% 0%% 100%% / 0.5)".formatted(random.nextInt(100));
            default ->
                "hsl(%s, %s%%, %s%%)".formatted(random.nextInt(-90, 450), random.nextInt(101), random.nextInt(101));
        });
    }

    List<String> emails() {
        Supplier<String> address = () -> one("a|a|a|a.b|a+b|a'b|.a|a..b|ü|a b|\"a\"|")
                + one("@|@|@|@|@|@|@@|")
                + one("example|example|ex-ample|bücher|ตัวอย่าง|उदाहरण|faß|1|-a|a-|a_b||[1.2.3.4]|" + "a".repeat(64))
                + one(".com|.com|.ไทย|.co.uk||.|..com");
        return texts(
                120,
                "|a@b|a@b.c, d@e.f|a@b.c,|a..b@example.com|a@ตัวอย่าง.ไทย",
                () -> address.get() + (random.nextInt(5) == 0 ? one(",|, ") + address.get() : ""));
    }

    List<String> urls() {
        String edges = "|example.com|example.com:8080/a|javascript:a()|https://example.com/My File.pdf|mailto:a@b|a:|/a"
                + "|file:///c:/a|file://a#b|https://a\u05D0.example|https://a b/";
        String hosts =
                "example.com|example.com|example.com|localhost|EXAMPLE.com.|a_b|a..b|-a|a%41|a%2F|a%|a^b|a<b|a{b}|a*b"
                        + "|bücher.example|ตัวอย่าง.ไทย|faß.de|😀.example|ｅxample。com|a\u00ADb|\u0301a|a\uFFFDb|xn--bcher-kva.de|"
                        + "|1.2.3.4|1.2.3.256|1.2.3.4.5|1.2.3|0x7f.1|08.1|4294967295|4294967296|a.1|a.0x|1.a|1..2"
                        + "|[::1]|[1:2:3:4:5:6:7:8]|[1:2:3:4:5:6:7]|[::1.2.3.4]|[::1.2.3]|[1::2::3]|[::g]|[::1|[:]|[]|[::1]a";
        return texts(
                400,
                edges,
                () -> one("https://|https://|https://|HTTP://|ftp://|http:|http:/|http:\\\\|ssh://|file://|//|1a://")
                        + one("||||||a@|a:b@|a@b@|@")
                        + one(hosts)
                        + one("||||||:80|:|:0080|:65535|:65536|:port|:-1")
                        + one("||/|/a b|/ü|/%zz|/[a]|?a=b c|#a#b|\\a|/a:b@c"));
    }

    /** Regular expressions, many of which only a browser reads, or only Java, or neither. */
    String pattern() {
        return Stream.generate(() -> atom() + one("|||+|+|*|?|{2}|{1,2}|+?|++"))
                .limit(1 + random.nextInt(3))
                .collect(Collectors.joining());
    }

    private String atom() {
        String sets =
                "\\d|\\w|\\W|\\s|\\S|\\p{L}|\\P{Ll}|\\p{Letter}|\\p{Alpha}|\\p{sc=Greek}|\\p{Punct}|\\u00e9|\\u{1F600}|\\-|\\_|\\.";
        return switch (random.nextInt(8)) {
            case 0, 1, 2 ->
                one("[|[|[^") + some("a-z|a-z|0-9|a|b|-|-|.|_|&|(|^|]|😀|--|&&|[ab]|[^a]|" + sets, random.nextInt(4))
                        + "]";
            case 3 -> one("(|(|(?:|(?=|(?!|(?<=|(?i:|(?>") + atom() + (random.nextBoolean() ? "|" + atom() : "") + ")";
            case 4 -> one(sets);
            default -> one("a|b|1|.|.|.|-|]|^|$|\\b|\\B|\\1|\\h|(?i)");
        };
    }

    private String date() {
        return one(DATES) + "-" + upTo(13) + "-" + upTo(32);
    }

    private String time() {
        return upTo(24) + ":" + one("00|00|15|30|07|60") + one("||||:00|:30|:30.5|:60");
    }

    private String upTo(int most) {
        return "%02d".formatted(random.nextInt(most + 1));
    }

    private String one(String choices) {
        String[] all = choices.split("\\|", -1);
        return all[random.nextInt(all.length)];
    }

    private String some(String choices, int count) {
        return Stream.generate(() -> one(choices)).limit(count).collect(Collectors.joining());
    }

    private static List<String> texts(int count, String edges, Supplier<String> generator) {
        List<String> texts = new ArrayList<>(List.of(edges.split("\\|", -1)));
        Stream.generate(generator).limit(count).forEach(texts::add);
        return texts;
    }
}
