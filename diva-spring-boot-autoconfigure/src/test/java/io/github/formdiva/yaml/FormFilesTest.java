package io.github.formdiva.yaml;

import static io.github.formdiva.yaml.Trees.show;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.formdiva.definition.FormSource;
import io.github.formdiva.definition.Place;
import io.github.formdiva.error.Mistake;
import io.github.formdiva.support.Definitions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;

class FormFilesTest {

    private static final String CLEAN = """
            contact:
              fields:
                - {name: city, label: Año 😀}
                - comment: |
                    one
                    two
            """;
    private static final String CLEAN_TREE = "contact={fields=[{name='city' label='Año 😀'} {comment='one\ntwo\n'}]}";

    private final List<Mistake> mistakes = new ArrayList<>();

    @Test
    void scalarsAndKeysKeepTheTypedText() {
        assertThat(tree("a: {v: [NO, on, 01234, 1:30, 1.10, 2031-02-03, 0x1F, 1_000, '${x}'], NO: a, 01: b, ~: c}"))
                .isEqualTo("a={v=['NO' 'on' '01234' '1:30' '1.10' '2031-02-03' '0x1F' '1_000' '${x}']"
                        + " NO='a' 01='b' ~='c'}");
    }

    @Test
    void tellsTheKindsOfNothingApart() {
        assertThat(tree("a: {b: null, c: ~, d: , e: '', f: [], g: {}, h: 'null', i: !!str null, j: !!int 007}"))
                .isEqualTo("a={b=null c=null d=null e='' f=[] g={} h='null' i='null' j='007'}");
    }

    @Test
    void oneFormIsNamedAfterTheFile() {
        assertThat(tree("fields: [a]")).isEqualTo("sign.up={fields=['a']}");
    }

    @Test
    void oneFormNeedsAFileName() {
        FormFiles.read(new ByteArrayResource("fields: [a]".getBytes(UTF_8)), Trees::hasFields, mistakes::add);
        assertMistake(1, "no name", "below a name");
    }

    @Test
    void everyNodeHasItsLine() {
        FormSource form = read("# note\n" + CLEAN).get(0);
        assertThat(form.place()).isEqualTo(new Place("sign.up.YML", 2));
        assertThat(Trees.entry(form.body(), "fields").place().line()).isEqualTo(3);
        assertThat(Trees.items(form.body(), "fields"))
                .extracting(item -> item.place().line())
                .containsExactly(4, 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAnyMarkAndLineEnd(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] bytes = (mark + CLEAN.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
                assertThat(show(read(bytes))).isEqualTo(CLEAN_TREE);
            }
        }
        assertThat(mistakes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF", "# only a comment", "---\n---\n", "{}"})
    void anEmptyFileHasNoForms(String yaml) {
        assertThat(tree(yaml)).isEmpty();
    }

    @Test
    void readsEveryDocument() {
        assertThat(tree("a: {x: 1}\n---\n# none\n\uFEFF---\nb: {x: 2}\n...\n")).isEqualTo("a={x='1'} b={x='2'}");
    }

    @Test
    void ownKeysWinOverMergedOnesAndEarlierMergesOverLater() {
        assertThat(tree("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: &n 02}\nc: {x: 3, <<: [*a, *b], *n : k, '<<': q}"))
                .endsWith("c={x='3' y='1' z='02' 02='k' <<='q'}");
    }

    @Test
    void aLegacyCodePageIsRefused() {
        assertThat(read(CLEAN.getBytes(Charset.forName("windows-1252")))).isEmpty();
        assertMistake(3, "legacy code page", "UTF-8");
    }

    @Test
    void aMissingFileIsAMistake() {
        FormFiles.read(new ClassPathResource("diva/absent.yml"), Trees::hasFields, mistakes::add);
        assertMistake(0, "cannot be read", "exists");
        assertThat(mistakes.get(0).file()).isEqualTo("diva/absent.yml");
    }

    static Stream<Arguments> badFiles() {
        return Stream.of(
                arguments("a:\n\tfields: [x]", 2, "tab", "spaces"),
                arguments("a:\n  b: c\n\td: e", 3, "tab", "spaces"),
                arguments("a:\n  fields:\n  - x\n\t\t\t\t- y", 4, "tab", "spaces"),
                arguments("a:\n\u00A0\u00A0fields: [x]", 2, "no-break", "ordinary space"),
                arguments("a:\n  b:\u00A0c\n  d: e", 2, "no-break", "ordinary space"),
                arguments("a:\n  b: {c:\u00A0d}", 2, "no-break", "ordinary space"),
                arguments("```yaml\na: {}\n```", 1, "Markdown", "Remove"),
                arguments("a: {b: \"c\\/d\"}", 1, "escape", "without a backslash"),
                arguments("a:\n  b: 1\n  b: 2", 3, "Duplicate key 'b': it is already on line 2", "Remove"),
                arguments("a:\n  access: [@ADMIN]", 2, "'@'", "\"@ADMIN\""),
                arguments("a:\n  label: Note: this", 2, "mapping values", "in quotes"),
                arguments("a:\n  label: \"open\n  b: c", 2, "never closed", "closing quote"),
                arguments("a:\n  pattern: \"\\d+\"", 2, "escape", "single quotes"),
                arguments("a:\n  pattern: [a-z]+", 2, "not valid YAML", "in quotes"),
                arguments("a:\n  fields: [x, y\n  b: c", 2, "not closed", "missing bracket"),
                arguments("a:\n  b: c\n  d\n  e: f", 3, "neither", "colon"),
                arguments("a:\n    b: c\n  d: e", 3, "not valid YAML", "Indent"),
                arguments("a:\n  b: \"\\UFFFFFFFF\"", 2, "not valid YAML", ""),
                arguments("a:\n  b: x\u0001", 2, "U+0001", "Remove"),
                arguments("a:\n  b: {{name}}", 2, "where a key should be", "in quotes"),
                arguments("a:\n  b: !!java.io.File [x]", 2, "!!java.io.File", "Remove the tag"),
                arguments("a:\n  b: !important", 2, "!important", "in quotes"),
                arguments("a: &a\n  b: [*a]", 2, "recursive", "anchor"),
                arguments("a: &a {}\n---\nb: *a", 3, "no anchor", "Define"),
                arguments("a:\n  <<: text", 2, "Only maps", "*name"),
                arguments("- name", 1, "a list", "fields:"),
                arguments("diva:\n  forms:\n    a: {fields: [x]}", 1, "'diva:'", "Remove"),
                arguments("forms:\n  a: {fields: [x]}", 1, "'forms:'", "Remove"));
    }

    @ParameterizedTest
    @MethodSource("badFiles")
    void namesTheLineTheCauseAndTheFix(String yaml, int line, String problem, String fix) {
        read(yaml);
        assertMistake(line, problem, fix);
    }

    @Test
    void goesOnAfterAMistake() {
        assertThat(show(read("a: {x: 1, x: 2}\nb: !t {}\n---\nc: @"))).isEqualTo("a={x='1'} b={}");
        assertThat(mistakes).extracting(Mistake::line).containsExactly(1, 2, 4);
    }

    @Test
    void refusesWhatIsPastALimit() {
        read("# 345678\n".repeat(500_000));
        read("a: " + "[".repeat(100_000));
        read("a: " + "x".repeat(600_000));
        read("a: &a " + "x".repeat(400_000) + "\nb: [" + "*a, ".repeat(100) + "]");
        read(aliasChain(30, 9));
        read(aliasChain(60, 1));
        assertThat(mistakes)
                .extracting(Mistake::problem)
                .containsExactly(
                        "The file is larger than 4 MB.",
                        "Lists and maps are nested more than 50 deep.",
                        "A text runs for more than 500,000 characters without a break.",
                        "With its aliases written out, the file has more than 16,000,000 characters.",
                        "With its aliases written out, the file has more than 500,000 keys and values.",
                        "Lists and maps are nested more than 50 deep.");
    }

    @Test
    void readsLargeFilesWithManyAliases() {
        StringBuilder yaml = new StringBuilder("base: &base {type: text, class: wide}\nbig:\n  values:\n");
        for (int option = 0; option < 10_000; option++) {
            yaml.append("    - {value: ").append(option).append(", label: Option}\n");
        }
        for (int form = 0; form < 200; form++) {
            yaml.append("f").append(form).append(":\n  fields:\n").append("    - {<<: *base, name: n}\n".repeat(20));
        }
        List<FormSource> forms = read(yaml.toString());
        assertThat(mistakes).isEmpty();
        assertThat(forms).hasSize(202);
        assertThat(Trees.items(forms.get(1).body(), "values")).hasSize(10_000);
        assertThat(show(Trees.items(forms.get(201).body(), "fields").get(19)))
                .isEqualTo("{type='text' class='wide' name='n'}");
    }

    @Test
    void damagedFilesGiveMistakesAndNeverThrow() {
        String marks = "&*!|>%@`'\"\\{}[]:,-?#<~ \t\nuUx0";
        Random random = new Random(1);
        for (int run = 0; run < 5_000; run++) {
            StringBuilder yaml = new StringBuilder(CLEAN + "b: &b {c: \"d\", <<: {}}\ne: *b");
            for (int change = 0; change < 4; change++) {
                yaml.insert(random.nextInt(yaml.length()), marks.charAt(random.nextInt(marks.length())));
            }
            read(yaml.toString());
        }
        assertThat(mistakes).isNotEmpty().allMatch(mistake -> mistake.line() > 0);
    }

    private static String aliasChain(int levels, int width) {
        StringBuilder yaml = new StringBuilder("a0: &a0 [x]\n");
        for (int level = 1; level < levels; level++) {
            yaml.append("a%d: &a%d [%s]\n".formatted(level, level, ("*a" + (level - 1) + " ,").repeat(width)));
        }
        return yaml.toString();
    }

    private void assertMistake(int line, String problem, String fix) {
        assertThat(mistakes).singleElement().satisfies(mistake -> {
            assertThat(mistake.problem()).contains(problem);
            assertThat(mistake.fix()).contains(fix);
            assertThat(mistake.line()).isEqualTo(line);
        });
    }

    private String tree(String yaml) {
        String tree = show(read(yaml));
        assertThat(mistakes).isEmpty();
        return tree;
    }

    private List<FormSource> read(String yaml) {
        return read(yaml.getBytes(UTF_8));
    }

    private List<FormSource> read(byte[] bytes) {
        return FormFiles.read(Definitions.file("sign.up.YML", bytes), Trees::hasFields, mistakes::add);
    }
}
