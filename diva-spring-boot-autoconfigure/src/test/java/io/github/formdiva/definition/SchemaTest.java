package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.github.formdiva.Widget;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.TestApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.json.JsonMapper;

class SchemaTest {

    private static final Path ROOT = Path.of("..");
    private static final Path FILE = ROOT.resolve("docs/diva-forms.schema.json");
    private static final Pattern YAML_BLOCK =
            Pattern.compile("^( *)```ya?ml\\R(.*?)^\\1```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern SETTING = Pattern.compile("(diva|spring|server|logging|management)(\\..*)?");
    private static final JsonMapper JSON = new JsonMapper();
    private static final int WIDTH = 120;

    private static List<Widget> widgets;
    private static Schema schema;

    @BeforeAll
    static void read() throws IOException {
        try (var application = new TestApplication(Map.of())) {
            widgets = application.widgets();
        }
        if (Boolean.getBoolean("diva.schema.write")) {
            Files.writeString(FILE, json(new FormSchema(widgets).tree(), "") + "\n");
        }
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(FILE), InputFormat.JSON);
    }

    /** Indented only where a value is too long for one line. */
    private static String json(Object value, String indent) {
        var line = JSON.writeValueAsString(value);
        var inner = indent + "  ";
        if (line.length() > WIDTH && value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> inner + "\"" + entry.getKey() + "\": " + json(entry.getValue(), inner))
                    .collect(Collectors.joining(",\n", "{\n", "\n" + indent + "}"));
        } else if (line.length() > WIDTH && value instanceof List<?> list && list.get(0) instanceof Map) {
            return list.stream()
                    .map(item -> inner + json(item, inner))
                    .collect(Collectors.joining(",\n", "[\n", "\n" + indent + "]"));
        }
        return line;
    }

    private static List<?> violations(Object formFile) {
        return schema.validate(JSON.writeValueAsString(formFile), InputFormat.JSON);
    }

    @Test
    void isUpToDate() throws IOException {
        assertThat(JSON.readTree(Files.readString(FILE)).equals(JSON.valueToTree(new FormSchema(widgets).tree())))
                .withFailMessage(
                        "The schema is stale. Run: mvn -pl diva-spring-boot-autoconfigure test -Dtest=SchemaTest -Ddiva.schema.write")
                .isTrue();
    }

    @Test
    void isOnTheClasspath() {
        assertThat(new ClassPathResource("META-INF/diva-forms.schema.json").exists())
                .isTrue();
    }

    @Test
    void theReferenceNamesEveryKeyAndType() throws IOException {
        var words = Stream.concat(
                Arrays.stream(Key.values()).flatMap(key -> key.spellings().stream()),
                widgets.stream()
                        .flatMap(widget -> Stream.of(Set.of(widget.type()), widget.aliases(), widget.keys())
                                .flatMap(Set::stream)));
        var reference = Files.readString(ROOT.resolve("docs/definitions.md"));
        assertThat(words.filter(word -> !reference.contains("`" + word + "`")))
                .as("missing from docs/definitions.md")
                .isEmpty();
    }

    static List<Named<Object>> examples() throws IOException {
        var examples = new ArrayList<Named<Object>>();
        for (var start : List.of("README.md", "docs", "sample-app/src/main/resources")) {
            try (var files = Files.exists(ROOT.resolve(start)) ? Files.walk(ROOT.resolve(start)) : Stream.<Path>of()) {
                for (var path : files.filter(one -> one.toString().matches(".*\\.(md|ya?ml)"))
                        .sorted()
                        .toList()) {
                    var text = Files.readString(path);
                    var blocks = path.toString().endsWith(".md")
                            ? YAML_BLOCK.matcher(text).results().map(block -> block.group(2))
                            : Stream.of(text);
                    blocks.flatMap(block -> StreamSupport.stream(
                                    new Yaml().loadAll(block).spliterator(), false))
                            .map(SchemaTest::asFormFile)
                            .filter(Objects::nonNull)
                            .forEach(forms ->
                                    examples.add(Named.of(ROOT.relativize(path).toString(), forms)));
                }
            }
        }
        assertThat(examples).hasSizeGreaterThan(30);
        return examples;
    }

    /** An example is a form file, a list of fields, one field, or Spring's settings with or without forms. */
    private static Object asFormFile(Object example) {
        if (example instanceof List) {
            return Map.of("fields", example);
        } else if (example instanceof Map<?, ?> map
                && (map.get("name") instanceof String || map.get("type") instanceof String)) {
            return Map.of("fields", List.of(example));
        } else if (example instanceof Map<?, ?> map
                && map.keySet().stream()
                        .anyMatch(key -> SETTING.matcher(key.toString()).matches())) {
            return map.get("diva") instanceof Map<?, ?> diva ? diva.get("forms") : map.get("diva.forms");
        }
        return example;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void acceptsEveryExample(Object formFile) {
        assertThat(violations(formFile)).as("%s", formFile).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{labelClass: a, FIELDS: b, form: [{N: c, Label-Class: d, minLength: 1, required: Yes}]}",
                "{form: {fields: [a]}, extends: {extends: form, newOrder: [a], override: {a: {label: null}}}}",
                "fields: [{name: a, type: stars, out_of: 5}]",
                "fields: [{name: a, t: radio, columns: 2, v: [1, {value: b}, {group: g, values: {c: d}}]}]"
            })
    void acceptsOtherSpellingsAndTheApplicationsTypes(String yaml) {
        assertThat(violations(new Yaml().load(yaml))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{fields: [a], lable_class: b}",
                "contact: {feilds: [a]}",
                "contact: [a]",
                "contact: {fields: {a: b}}",
                "fields: [{name: a, lable: b}]",
                "fields: [{name: a, type: text, columns: 2}]",
                "fields: [{name: a, required: maybe}]",
                "fields: [{name: a, maxlength: -1}]",
                "fields: [{name: a, label: [b]}]",
                "fields: [{type: fieldset, fields: [{name: a, lable: b}]}]",
                "{a: {fields: [f]}, b: {extends: a, override: {f: {lable: b}}}}"
            })
    void refusesWhatDivaRefuses(String yaml) {
        assertThat(violations(new Yaml().load(yaml))).isNotEmpty();
        assertThatExceptionOfType(DefinitionException.class).isThrownBy(() -> load(yaml));
    }
}
