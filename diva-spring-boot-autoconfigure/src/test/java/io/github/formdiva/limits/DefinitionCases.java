package io.github.formdiva.limits;

import static io.github.formdiva.limits.Cases.assertRefused;
import static io.github.formdiva.limits.Cases.names;
import static io.github.formdiva.limits.Cases.times;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DataException;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.Forms;
import io.github.formdiva.yaml.env.EnvironmentForms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.util.StringUtils;

/** Each limit on definitions: at it a form works, and past it comes a mistake that names it. */
final class DefinitionCases {

    private static boolean tagMadeAnObject;

    private DefinitionCases() {}

    static void fileSize() {
        String full = "fields: [names]\n" + "# 3456789abcdef\n".repeat(256 * 1024 - 1);
        assertThat(html(full)).contains("name=\"names\"");
        assertRefused(full + " ", "larger than 4 MB");
    }

    static void nesting() {
        assertThat(html(fieldsets(24))).contains("name=\"deep\"");
        assertRefused(fieldsets(25), "nested more than 50 deep");
        assertRefused("a: " + "[".repeat(1_000_000), "nested more than 50 deep");
    }

    private static String fieldsets(int depth) {
        return "fields: [" + "{type: fieldset, label: x, fields: [".repeat(depth) + "deep" + "]}".repeat(depth) + "]";
    }

    static void keysAndValues() {
        String start = "fields: [{name: a, access: [any,";
        assertThat(html(start + "u, ".repeat(499_991) + "]}]")).contains("name=\"a\"");
        assertRefused(start + "u, ".repeat(499_992) + "]}]", "more than 500,000 keys and values");
        assertRefused("fields: " + "a, ".repeat(1_300_000), "more than 500,000 keys and values");
        assertRefused(
                "a0: &a0 [x]\n" + times(30, i -> "a%d: &a%1$d [%s]\n".formatted(i + 1, ("*a" + i + ",").repeat(9))),
                "more than 500,000 keys and values");
    }

    static void characters() {
        String start = "fields:\n- {name: a, comment: &long " + "word ".repeat(99_000) + "}\n";
        assertThat(html(start + times(31, i -> "- {name: f" + i + ", comment: *long}\n"))
                        .length())
                .isGreaterThan(15_800_000);
        assertRefused(
                start + times(32, i -> "- {name: f" + i + ", comment: *long}\n"), "more than 16,000,000 characters");
        assertRefused(
                "input_class: " + "wide ".repeat(90_000) + "\nfields: " + names(10_000),
                "more than 16,000,000 characters");
        assertRefused(
                "fields: [{name: a, type: radio, class: " + "wide ".repeat(9_000) + ", values: " + names(9_000) + "}]",
                "more than 16,000,000 characters");
    }

    static void unbrokenText() {
        assertThat(html("fields:\n- name: a\n  label: " + "x".repeat(500_000)).length())
                .isGreaterThan(500_000);
        assertRefused("a: " + "x".repeat(4_000_000), "more than 500,000 characters without a break");
    }

    static void placeholders() {
        MockEnvironment environment = new MockEnvironment().withProperty("diva.forms.a.fields", "${p40}");
        environment.setProperty("p0", "x");
        for (int i = 0; i < 40; i++) {
            environment.setProperty("p" + (i + 1), ("${p" + i + "}").repeat(2));
        }
        List<Mistake> mistakes = new ArrayList<>();
        EnvironmentForms.read(environment, mistakes::add);
        assertThat(mistakes).singleElement().asString().contains("more than 500,000 values");
    }

    static void tagsCreateNoObjects() {
        assertRefused("fields: [!!" + Tagged.class.getName() + " {}]", "is not supported");
        assertRefused("fields: [!<tag:yaml.org,2002:" + Tagged.class.getName() + "> []]", "is not supported");
        assertThat(tagMadeAnObject).isFalse();
    }

    public static final class Tagged {
        public Tagged() {
            tagMadeAnObject = true;
        }
    }

    static void fieldsOfAForm() {
        FormDiva form = Forms.load("fields: " + names(10_000)).get("form");
        Map<String, String[]> post = new HashMap<>();
        form.generate().forEach(field -> post.put(field.name(), new String[] {"x"}));
        assertThat(Forms.<Map<String, ?>>bind(form, new HashMap<>(), post).apply())
                .hasSize(10_000);
        assertThat(count(form.generate().html(), "<input")).isEqualTo(10_000);
        assertRefused("fields: " + names(10_001), "more than 10000 fields");
    }

    static void derivedForms() {
        String parent = "parent: {fields: " + names(100) + "}\n";
        DivaForms forms = Forms.load(parent + times(499, i -> "d" + i + ": {extends: parent}\n"));
        forms.names()
                .forEach(name -> assertThat(count(forms.get(name).generate().html(), "<input"))
                        .isEqualTo(100));
        assertRefused(parent + times(500, i -> "d" + i + ": {extends: parent}\n"), "more than 50,000 fields");
        assertRefused(
                "parent: {fields: " + names(10_000) + "}\n"
                        + times(20_000, i -> "d" + i + ": {extends: parent, neworder: f1}\n"),
                "more than 50,000 fields");
    }

    static void longChainOfParents() {
        String chain = "d0: {fields: a}\n" + times(9_999, i -> "d" + (i + 1) + ": {extends: d" + i + "}\n");
        assertThat(Forms.load(chain).get("d9999").generate().html()).contains("name=\"a\"");
    }

    static void optionsOfAField() {
        for (String type : List.of("select", "checkbox")) {
            FormDiva form = Forms.load(options(type, 100_000)).get("form");
            assertThat(count(form.generate().html(), "value=\"f")).isEqualTo(100_000);
            assertThat(Forms.bind(form, new HashMap<>(), Map.of("a", new String[] {"f99999"}))
                            .isValid())
                    .isTrue();
        }
        assertRefused(options("select", 100_001), "more than 100000 options");
    }

    private static String options(String type, int count) {
        return "fields: [{name: a, type: " + type + ", values: " + names(count) + "}]";
    }

    static void optionsOfAFile() {
        String first = "a: &a {" + options("select", 250) + "}\n";
        DivaForms forms = Forms.load(first + times(799, i -> "d" + i + ": *a\n"));
        assertThat(count(forms.get("d798").generate().html(), "value=\"f")).isEqualTo(250);
        assertRefused(first + times(800, i -> "d" + i + ": *a\n"), "more than 200,000 options");
        assertRefused(first + times(50_000, i -> "d" + i + ": {extends: a}\n"), "more than 200,000 options");
    }

    static void limitsCountForEachFile() {
        String forms = "parent: {fields: " + names(10_000) + "}\n";
        String derived = times(3, i -> "X" + i + ": {extends: parent, neworder: f1}\n");
        assertThat(DivaForms.load(
                                Definitions.file("a.yml", forms + derived),
                                Definitions.file("b.yml", derived.replace('X', 'Y')))
                        .names())
                .hasSize(7);
    }

    static void blankRows() {
        String rows = "fields: [{name: a, min: %d, fields: [{name: b, min: 99, fields: [c]}]}]";
        assertThat(count(html(rows.formatted(500)), "].c\" value")).isEqualTo(49_500);
        assertRefused(rows.formatted(501), "more than 50,000 fields");
        assertRefused(
                "fields: [" + "{name: r, min: 999999999, max: 999999999, fields: [".repeat(20) + "x" + "]}".repeat(20)
                        + "]",
                "more than 50,000 fields");
    }

    static void fieldNames() {
        assertThat(html("fields: " + "a.".repeat(499) + "bc")).contains("a.bc\"");
        assertRefused("fields: " + "a.".repeat(500) + "b", "more than 1000 characters");
        FormDiva form = Forms.load("fields: ['list[999999999]']").get("form");
        Map<String, String[]> post = Map.of("list[999999999]", new String[] {"x"});
        assertThatThrownBy(() -> Forms.bind(form, Map.of("list", List.of("a")), post))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("more than 1000 past the end");
    }

    static void mistakes() {
        assertRefused("fields: [" + times(500, i -> "{name: f" + i + ", lable: x},") + "]", "have 500 mistakes");
        assertRefused(
                "a: {fields: " + names(1_000) + "}\nb: {extends: a, neworder: " + names(200_000) + "}",
                "more than 500 mistakes");
    }

    private static String html(String yaml) {
        return Forms.load(yaml).get("form").generate().html();
    }

    private static int count(String html, String text) {
        return StringUtils.countOccurrencesOf(html, text);
    }
}
