package io.github.formdiva.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.support.PostedForm;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** What a user does to a field of each input type, and what must come of it, for {@link ContractTest}. */
final class Edits {

    /** The text of every password and file, which no page may show. */
    static final String SECRET = "s3cret";

    private static final String OPTIONS = "values: [a, b, c]";
    private static final String ROWS = "fields: [{name: inner, maxlength: 3}]";
    private static final List<Map<String, String>> TWO_ROWS = List.of(Map.of("inner", "a"), Map.of("inner", "b"));

    /** Acts on the page, given the field's name with its prefix. */
    interface Edit extends BiConsumer<PostedForm, String> {}

    /** The field "f", and its value before the edit. */
    record Input(String type, String keys, Object stored) {

        Valid gives(Edit edit, Object value) {
            return new Valid(this, edit, value);
        }

        Invalid fails(Edit edit, String code, String... shown) {
            return new Invalid(this, edit, "f", code, List.of(shown));
        }

        /** Types a text, which the page must show again. */
        Invalid rejects(String text, String code) {
            return fails(Edits.type(text), code, text);
        }

        @Override
        public String toString() {
            return type + " {" + keys + "}";
        }
    }

    /** The value is what {@code apply()} writes, or for a button what {@code value()} gives. */
    record Valid(Input input, Edit edit, Object value) {}

    /** {@code shown} is what the controls of the field with the error hold when the form is shown again. */
    record Invalid(Input input, Edit edit, String field, String code, List<String> shown) {}

    private Edits() {}

    static List<Valid> valid() {
        var all = new ArrayList<Valid>();
        for (var type : List.of("text", "search", "tel")) {
            all.add(input(type, "", "old").gives(type(" new <&> "), "new <&>"));
        }
        for (var type : List.of("select", "radio", "tree")) {
            all.add(input(type, OPTIONS, "a").gives(choose("b"), "b"));
        }
        for (var type : List.of("checkbox", "scrollingList", "membership", "select", "tree")) {
            var several = input(type, OPTIONS + ", multiple: true", List.of("a"));
            all.add(several.gives(choose("b", "c"), List.of("b", "c")));
            all.add(several.gives(choose(), List.of()));
        }
        for (var type : List.of("number", "range", "slider")) {
            all.add(input(type, "", 7).gives(type("42"), 42));
        }
        Collections.addAll(
                all,
                input("textarea", "", "old").gives(type(" one\ntwo "), " one\ntwo "),
                input("hidden", "", "old").gives(type("new"), "new"),
                input("url", "", "https://a.example").gives(type("https://b.example/?c"), "https://b.example/?c"),
                input("email", "", "a@example.com").gives(type("b@example.com"), "b@example.com"),
                input("number", "step: 0.01", null).gives(type("12.50"), new BigDecimal("12.50")),
                input("money", "currency: EUR", null).gives(type("1,234.5"), new BigDecimal("1234.50")),
                input("date", "", null).gives(type("2030-03-27"), LocalDate.of(2030, 3, 27)),
                input("month", "", null).gives(type("2030-03"), YearMonth.of(2030, 3)),
                input("week", "", "2020-W53").gives(type("2030-W13"), "2030-W13"),
                input("time", "", null).gives(type("14:30"), LocalTime.of(14, 30)),
                input("datetime-local", "", null)
                        .gives(type("2030-03-27T14:30"), LocalDateTime.of(2030, 3, 27, 14, 30)),
                input("color", "", "#33aaff").gives(type("#102030"), "#102030"),
                input("checkbox", "", false).gives(tick(true), true),
                input("checkbox", "", true).gives(tick(false), false),
                input("password", "verify: true", "old").gives(typeTwice(SECRET, SECRET), SECRET),
                input("file", "", new byte[] {1}).gives(attach("a.txt"), SECRET.getBytes(UTF_8)),
                // Until a search, a chooser offers only the chosen options and "none".
                input("chooser", OPTIONS, "a").gives(choose(""), null),
                input("chooser", OPTIONS, "a").gives(forge("b"), "b"),
                input("chooser", OPTIONS + ", multiple: true", List.of("a", "b"))
                        .gives(choose("b"), List.of("b")),
                input("freelist", "", List.of("a")).gives(type("b"), List.of("a", "b")),
                input("rows", ROWS, TWO_ROWS)
                        .gives(typeInSecondRow("new"), List.of(Map.of("inner", "a"), Map.of("inner", "new"))));
        return all;
    }

    static List<Invalid> invalid() {
        var all = new ArrayList<Invalid>();
        for (var type : List.of("text", "search", "tel", "textarea", "hidden")) {
            all.add(input(type, "maxlength: 3", "old").rejects("<long>", "maxlength"));
        }
        for (var type : List.of("select", "radio", "tree", "chooser")) {
            all.add(input(type, OPTIONS, "a").fails(forge("z"), "choice"));
        }
        for (var type : List.of("checkbox", "scrollingList", "membership")) {
            var several = input(type, OPTIONS + ", min: 2", List.of("a", "b"));
            all.add(several.fails(choose("c"), "min.items", "c"));
            all.add(several.fails(forge("b", "z"), "choice", "b"));
        }
        for (var type : List.of("range", "slider")) {
            all.add(input(type, "max: 10", 7).fails(forge("11"), "max", "11"));
        }
        Collections.addAll(
                all,
                input("url", "", "https://a.example").rejects("nowhere", "url"),
                input("money", "currency: EUR", null).rejects("<much>", "money"),
                input("email", "", "a@example.com").rejects("nobody", "email"),
                input("number", "min: 5", 7).rejects("4", "min"),
                input("date", "min: 2030-01-01", null).rejects("2029-12-31", "min.date"),
                input("month", "max: 2030-01", null).rejects("2030-02", "max.date"),
                input("week", "min: 2030-W10", null).rejects("2030-W09", "min.date"),
                input("time", "max: '12:00'", null).rejects("14:30", "max.date"),
                input("datetime-local", "min: '2030-01-01T00:00'", null).rejects("2029-12-31T23:59", "min.date"),
                input("color", "", "#33aaff").fails(forge("blue-ish"), "color", "blue-ish"),
                input("checkbox", "required: true", true).fails(tick(false), "required"),
                input("password", "verify: true", "old").fails(typeTwice(SECRET, SECRET + "x"), "verify"),
                input("file", "accept: .pdf", new byte[] {1}).fails(attach(SECRET + ".txt"), "accept"),
                input("freelist", "maxlength: 3", List.of("a")).fails(type("long"), "maxlength", "a", "long"),
                new Invalid(
                        input("rows", ROWS, TWO_ROWS),
                        typeInSecondRow("long"),
                        "f[1].inner",
                        "maxlength",
                        List.of("long")));
        return all;
    }

    static List<Valid> buttons() {
        Edit press = (page, name) -> page.press("Go");
        Edit clickImage = (page, name) -> page.forge(name + ".x", "3").forge(name + ".y", "4");
        // A browser never posts these.
        Edit none = (page, name) -> {};
        return List.of(
                input("submit", "default: Go", null).gives(press, "Go"),
                input("button", "default: Go", null).gives(press, "Go"),
                input("button", "", null).gives((page, name) -> page.press("true"), "true"),
                input("input-image", "default: Go, attributes: {src: go.png}", null)
                        .gives(clickImage, "Go"),
                input("reset", "default: Go", null).gives(none, null),
                input("input-button", "default: Go", null).gives(none, null));
    }

    private static Input input(String type, String keys, Object stored) {
        return new Input(type, keys, stored);
    }

    private static Edit type(String text) {
        return (page, name) -> page.type(name, text);
    }

    private static Edit typeTwice(String first, String second) {
        return (page, name) -> page.type(name, first)
                .type(page.page().select("[type=password]").last().attr("name"), second);
    }

    private static Edit typeInSecondRow(String text) {
        return (page, name) -> page.type(name + "[1].inner", text);
    }

    private static Edit choose(String... values) {
        return (page, name) -> page.choose(name, values);
    }

    private static Edit tick(boolean ticked) {
        return (page, name) -> page.tick(name, ticked);
    }

    private static Edit attach(String filename) {
        return (page, name) -> page.attach(name, filename, "text/plain", SECRET.getBytes(UTF_8));
    }

    /** Posts what the control would not let a user enter. */
    private static Edit forge(String... values) {
        return (page, name) -> page.forge(name, values);
    }
}
