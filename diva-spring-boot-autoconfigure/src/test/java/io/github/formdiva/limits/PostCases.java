package io.github.formdiva.limits;

import static io.github.formdiva.limits.Cases.names;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.support.Forms;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Pattern;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hibernate.validator.constraints.URL;
import org.springframework.validation.ObjectError;

/** Each limit on posts, with no container in front: at it a post binds, and past it the form comes back. */
final class PostCases {

    /** Java's matcher needs years for it, on a few dozen letters that end in another sign. */
    private static final String SLOW = "(.*a){30}";

    private static final String NEAR_MISS = "a".repeat(60) + "!";

    record Account(
            @Pattern(regexp = SLOW) String portable,

            @Pattern(regexp = SLOW, flags = Pattern.Flag.CASE_INSENSITIVE)
            String flagged,

            @Pattern(regexp = ".+") @Pattern(regexp = SLOW) String twice,
            List<@Pattern(regexp = SLOW) String> elements,
            @Email(regexp = SLOW) String narrowed,
            @Email String email,
            @URL String link) {}

    private PostCases() {}

    static void lengthOfAValue() {
        FormDiva form = form("[a, {name: b, type: textarea, maxlength: 3000000}]");
        assertThat(errors(form, one("a", "\"".repeat(1_000_000)))).isEmpty();
        assertThat(errors(form, one("a", "\"".repeat(1_000_001)))).containsExactly("maxlength");
        assertThat(errors(form, one("b", "x".repeat(3_000_000)))).isEmpty();
    }

    static void echoOfAHugeValue() {
        String huge = "\"".repeat(10_000_000);
        for (String keys : List.of(
                "type: text",
                "type: textarea",
                "type: email",
                "type: number",
                "type: hidden",
                "type: freelist",
                "type: hidden, values: [x]",
                "type: select, values: [x]",
                "type: chooser, values: [x]",
                "show_when: {b: x}")) {
            Map<String, String[]> post = with(one("a", huge), with(one("b", huge), one("_a-query", huge)));
            Submission<Object> submission = Forms.bind(form("[b, {name: a, " + keys + "}]"), new HashMap<>(), post);
            assertThat(submission.isValid()).isFalse();
            assertThat(submission.form().html().length()).as(keys).isLessThan(500_000);
        }
        Map<String, String[]> lostRow = with(one("r[0].a", "x"), one("_r[0]-key", huge));
        assertThat(Forms.bind(form("[{name: r, fields: [a]}]"), new HashMap<>(), lostRow)
                        .form()
                        .html()
                        .length())
                .isLessThan(500_000);
    }

    static void longTextInEveryType() {
        for (String type : "number range date time datetime-local month week email url color select".split(" ")) {
            for (String unit : List.of("9", " ,a@", "a.")) {
                String text = unit.repeat(1_000_000 / unit.length());
                assertThat(errors(form("[{name: a, multiple: true, type: " + type + "}]"), one("a", text)))
                        .as(type)
                        .hasSize(1);
            }
        }
    }

    static void digits() {
        FormDiva form = form("[{name: a, type: number, step: 0.001}]");
        assertThat(Forms.bind(form, new HashMap<>(), one("a", "9".repeat(400))).value("a"))
                .isEqualTo(new BigDecimal("9".repeat(400)));
        for (String text : List.of("9".repeat(401), "1e400", "1e-401", "1e999999999")) {
            assertThat(errors(form, one("a", text))).containsExactly("number");
        }
    }

    static void rowsOfAField() {
        FormDiva form = form("[{name: r, fields: [a]}]");
        assertThat(errors(form, rows(1_000))).isEmpty();
        assertThat(errors(form, rows(1_001))).containsExactly("max.items");
        assertThat(errors(form, rows(200_000))).containsExactly("max.items");
        assertThat(errors(form("[{name: r, max: 5000, fields: [a]}]"), rows(5_000)))
                .isEmpty();
    }

    static void wideRows() {
        String wide = "[{name: r, max: 2000, fields: " + names(50).replace("f0", "a") + "}]";
        assertThat(errors(form(wide), rows(1_000))).isEmpty();
        assertThat(errors(form(wide), rows(1_001))).containsExactly("form.cut.count");
    }

    static void rowsThatBringMuchWithThem() {
        for (String inner : List.of("min: 1000, fields: [c, d, e]", "type: select, values: " + names(20_000))) {
            assertThat(errors(form("[{name: r, fields: [a, {name: b, " + inner + "}]}]"), rows(1_000)))
                    .containsExactly("form.cut.count");
        }
    }

    static void rowsInsideRows() {
        Map<String, String[]> post = new HashMap<>();
        IntStream.range(0, 90_000).forEach(i -> post.putAll(one("r[" + i / 300 + "].s[" + i % 300 + "].a", "x")));
        assertThat(errors(form("[{name: r, fields: [{name: s, fields: [a, b]}]}]"), post))
                .containsExactly("form.cut.count");
    }

    static void entriesOfAList() {
        FormDiva form = form("[{name: a, type: freelist}]");
        assertThat(errors(form, repeated(1_000))).isEmpty();
        assertThat(errors(form, repeated(1_001))).containsExactly("max.items");
        assertThat(errors(form, repeated(50_000))).containsExactly("max.items");
        assertThat(errors(form, repeated(1_000_000))).containsExactly("form.cut.count");
        assertThat(errors(form("[{name: a, type: checkbox, values: [x]}]"), repeated(1_000_000)))
                .isEmpty();
    }

    static void undeclaredParameters() {
        assertThat(errors(form("[a, {name: other, fields: [b]}]"), with(rows(300_000), one("a", "x"))))
                .isEmpty();
    }

    static void patternOfAField() {
        assertThat(errors(form("[{name: a, pattern: '[a-z]+'}]"), one("a", "x".repeat(1_000_000))))
                .isEmpty();
        FormDiva form = form("[{name: r, fields: [{name: a, pattern: '" + SLOW + "'}]}]");
        Map<String, String[]> post = rows(1_000);
        post.replaceAll((name, values) -> new String[] {NEAR_MISS});
        assertThat(errors(form, post)).hasSize(1_000).containsOnly("pattern");
        assertThat(errors(form("[{name: a, pattern: '(a|b)*'}]"), one("a", "ab".repeat(500_000))))
                .containsExactly("pattern");
    }

    static void patternsOfAModel() {
        for (String field : List.of("portable", "flagged", "twice", "elements", "narrowed")) {
            String text = field.equals("narrowed") ? "a".repeat(60) + "@example.com" : NEAR_MISS;
            // Without 'model', only the target's class has the pattern.
            for (String model : List.of("", "model: " + Account.class.getName() + "\n")) {
                assertThat(errors(Forms.validated(model + "fields: " + field), Account.class, one(field, text)))
                        .as(field)
                        .containsExactly("pattern");
            }
        }
    }

    static void patternsOfTheValidator() {
        FormDiva form = Forms.validated("fields: [email, link]");
        for (String text :
                List.of("a@" + "a.".repeat(499_000) + "!", "a@" + "a-".repeat(499_000), "a".repeat(999_000))) {
            assertThat(errors(form, Account.class, with(one("email", text), one("link", text))))
                    .isNotEmpty();
        }
    }

    private static FormDiva form(String fields) {
        return Forms.load("fields: " + fields).get("form");
    }

    private static Map<String, String[]> one(String name, String value) {
        return Map.of(name, new String[] {value});
    }

    private static Map<String, String[]> with(Map<String, String[]> post, Map<String, String[]> more) {
        Map<String, String[]> all = new HashMap<>(post);
        all.putAll(more);
        return all;
    }

    private static Map<String, String[]> repeated(int count) {
        return Map.of("a", Collections.nCopies(count, "x").toArray(String[]::new));
    }

    private static Map<String, String[]> rows(int count) {
        Map<String, String[]> post = new HashMap<>();
        IntStream.range(0, count).forEach(i -> post.put("r[" + i + "].a", new String[] {"x"}));
        return post;
    }

    private static List<String> errors(FormDiva form, Map<String, String[]> post) {
        return errors(form, new HashMap<>(), post);
    }

    /** The errors' codes, after the form has been shown again and, if it is valid, applied. */
    private static List<String> errors(FormDiva form, Object target, Map<String, String[]> post) {
        Submission<Object> submission = Forms.bind(form, target, post);
        assertThat(submission.isSubmitted()).isTrue();
        assertThat(submission.form().html().contains("data-diva-summary")).isEqualTo(!submission.isValid());
        if (submission.isValid()) {
            submission.apply();
        }
        return submission.errors().getAllErrors().stream()
                .map(ObjectError::getCode)
                .toList();
    }
}
