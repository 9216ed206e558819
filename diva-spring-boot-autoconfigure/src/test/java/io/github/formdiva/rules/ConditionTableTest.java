package io.github.formdiva.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.PostedForm;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.json.JsonMapper;

/** One table of cases for the server and the script, so that the two cannot drift. */
class ConditionTableTest {
    private static final Path FOLDER = Path.of("src/test/resources/rules");

    record Case(String line) {
        /** A middle dot stands for a space at either end. */
        String cell(int index) {
            String[] cells = line.split("\\|", -1);
            return index < cells.length ? cells[index].strip().replace('·', ' ') : "";
        }

        FormDiva form() {
            return Definitions.form(
                    "fields: [{name: a, %1$s}, {name: b, %1$s}, {name: shown, show_when: %2$s}, {name: needed, required_when: %2$s}]"
                            .formatted(cell(0), cell(1)));
        }

        boolean holds() {
            return Boolean.parseBoolean(cell(4));
        }

        Locale locale() {
            return Locale.forLanguageTag(cell(5).isEmpty() ? "en" : cell(5));
        }

        Map<String, Object> stored() {
            return new HashMap<>(cell(6).isEmpty() ? Map.of() : Map.of("a", new BigDecimal(cell(6))));
        }

        List<String> typed(String name) {
            String text = cell(name.equals("a") ? 2 : 3);
            return cell(0).contains("checkbox") ? List.of(text.split(",")) : List.of(text);
        }
    }

    static List<Case> cases() throws IOException {
        return Files.readAllLines(FOLDER.resolve("conditions.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(Case::new)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theServer(Case one) {
        var request = Site.request("shown", "x", "needed", "");
        Stream.of("a", "b").forEach(name -> one.typed(name).forEach(text -> request.addParameter(name, text)));
        var submission = Site.bind(one.form(), one.stored(), request, one.locale());
        assertThat(submission.value("shown") != null).as("bound").isEqualTo(one.holds());
        assertThat(Site.errors(submission).contains("needed:required"))
                .as("required")
                .isEqualTo(one.holds());
        Document page = PostedForm.of(submission.form()).page();
        assertThat(page.select("[hidden] [name=shown]").isEmpty()).as("shown").isEqualTo(one.holds());
        assertThat(page.select("[name=needed]").hasAttr("aria-required"))
                .as("marked")
                .isEqualTo(one.holds());
    }

    @Test
    void theScript() throws Exception {
        List<Case> cases = cases();
        StringBuilder script = new StringBuilder();
        for (String file : List.of("dom", "values", "compare")) {
            script.append(Files.readString(Path.of("src/main/js/core", file + ".js"))
                    .replaceAll("(?m)^(import [^;]*;|export )", ""));
        }
        script.append("const cases = ")
                .append(new JsonMapper()
                        .writeValueAsString(
                                cases.stream().map(ConditionTableTest::inPage).toList()))
                .append(";\n")
                .append(Files.readString(FOLDER.resolve("judge.js")));
        List<String> verdicts = node(script.toString());
        assertThat(verdicts).hasSameSizeAs(cases);
        assertThat(IntStream.range(0, cases.size())
                        .filter(i -> !verdicts.get(i).equals(cases.get(i).cell(4)))
                        .mapToObj(cases::get))
                .isEmpty();
    }

    /** The conditions of the page as it was first shown, and its controls after the typing. */
    private static Map<String, Object> inPage(Case one) {
        Document page = Site.open(one.form(), one.stored(), one.locale()).page();
        List<Map<String, Object>> controls = new ArrayList<>();
        for (Element control : page.select("[name=a], [name=b]")) {
            List<String> typed = one.typed(control.attr("name"));
            String value = control.attr("value");
            boolean isTicked = control.is("[type=checkbox], [type=radio]");
            controls.add(Map.of(
                    "name",
                    control.attr("name"),
                    "type",
                    control.is("select") ? "select" : control.attr("type"),
                    "value",
                    isTicked ? value : typed.get(0),
                    "defaultValue",
                    value,
                    "checked",
                    typed.contains(value)));
        }
        return Map.of(
                "conditions", page.select("[data-diva-show-when]").attr("data-diva-show-when"), "controls", controls);
    }

    private static List<String> node(String script) throws IOException {
        Process node;
        try {
            node = new ProcessBuilder("node", "-").redirectErrorStream(true).start();
        } catch (IOException missing) {
            assumeTrue(Boolean.getBoolean("diva.node.required"), "Node.js is not installed");
            throw missing;
        }
        try (var input = node.getOutputStream()) {
            input.write(script.getBytes(StandardCharsets.UTF_8));
        }
        return new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
