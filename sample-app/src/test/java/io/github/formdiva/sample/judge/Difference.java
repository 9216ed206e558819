package io.github.formdiva.sample.judge;

import java.math.BigDecimal;
import java.util.function.Predicate;

/** Where the server means to differ from Chromium. Each has a row with its title in docs/browser-checks.md. */
enum Difference {
    SPACES(
            "Spaces around a text",
            it -> it.kept().matches("(?s)[\\s\\h].*|.*[\\s\\h]")
                    && it.errors().stream().allMatch(code -> code.matches("required|minlength|pattern"))),
    INVISIBLE(
            "Invisible characters",
            it -> it.errors().isEmpty() && it.isType("tel") && it.text().contains("\u0085")),
    JAVA_PATTERN(
            "A pattern that only Java reads",
            it -> it.serverSays("(?i)pattern") && !it.control().hasAttr("pattern")),
    NO_ATTRIBUTE(
            "A rule that HTML lacks",
            it -> it.serverSays("digits|min\\.exclusive|accept|(min|max)\\.items")
                    || (it.serverSays("email")
                            && it.field().equals("mail")
                            && it.text().matches("(|.*\\.)\\..*@.*"))
                    || (it.serverSays("required.*")
                            && it.isType("checkbox")
                            && it.field().contains("values"))),
    SCRIPT("A script as a URL", it -> it.serverSays("url") && it.text().startsWith("javascript:")),
    NO_SCHEME("A host without a scheme", it -> it.serverSays("url") && it.text().startsWith("example.com:")),
    BARE_SCHEME(
            "A scheme and nothing else",
            it -> it.serverSays("url")
                    && it.field().contains("link")
                    && it.text().matches("\\w+:(//)?")),
    HOST_SPACE(
            "A space in a host",
            it -> it.serverSays("url") && it.text().matches("(?i)(https?|ftp|file):[/\\\\]*+[^/?#]* .*")),
    MIXED_SCRIPTS(
            "Rare rules for international domains",
            it -> it.errors().isEmpty() && it.text().matches(".*a\u05D0.*")),
    FILE_HOST(
            "A `file:` URL without a path",
            it -> it.errors().isEmpty() && it.text().matches("file://[^/]*[?#].*")),
    NEXT_LINE(
            "A dot in a `@Pattern`",
            it -> it.serverSays("pattern")
                    && it.field().equals("note")
                    && it.text().contains("\u0085")),
    FAR_YEAR(
            "A year after 9999",
            it -> it.serverSays("date|month|week|datetime-local") && it.text().matches("\\d{5}-.*")),
    HUGE("A number that is too large for its property", Difference::isHuge),
    DIGITS(
            "More than 15 digits",
            it -> it.isType("number") && it.isWhole() && it.serverSays("step.*|min|max") && digits(it) > 15),
    DEFAULT_STEP(
            "No `step` on a time or range",
            it -> it.errors().isEmpty()
                    && !it.field().contains("step")
                    && (it.isType("range")
                            ? it.text().matches(".*\\.\\d+|.*E-.*")
                            : it.text().matches(".*\\d:\\d\\d:\\d\\d.*"))),
    STORED_OFF_STEP(
            "A stored value between the steps",
            it -> it.serverSays("step|integer")
                    && it.field().contains("step: 2")
                    && it.control().attr("step").equals("any")),
    SPELLING(
            "Spellings that no control posts",
            it -> it.errors().isEmpty() && !it.isWhole() && it.text().matches("\\+5|.*:\\d\\d\\.\\d{4,}"));

    final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    final Predicate<Verdict> covers;

    Difference(String title, Predicate<Verdict> covers) {
        this.title = title;
        this.covers = covers;
    }

    private static boolean isHuge(Verdict it) {
        return it.isType("number")
                && it.serverSays("min|max")
                && !it.control().hasAttr(it.errors().get(0))
                && new BigDecimal(it.text()).abs().compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0;
    }

    private static int digits(Verdict it) {
        return new BigDecimal(new BigDecimal(it.text()).toPlainString()).precision();
    }
}
