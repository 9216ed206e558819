package io.github.formdiva.form;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DataValue;
import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Each case holds a definition, a call, and what Perl's Form::Diva 1.03 returned for it, parsed into elements. */
@SuppressWarnings("unchecked")
class ConformanceTest {

    @TempDir
    static Path folder;

    @AutoClose
    static ConfigurableApplicationContext application;

    /** One application.yml holds every case's forms, each under the number of its case. */
    @BeforeAll
    static void start() throws IOException {
        var forms = new LinkedHashMap<String, Object>();
        for (var named : cases()) {
            var one = named.getPayload();
            ((Map<String, Map<String, Object>>) one.get("forms")).forEach((name, keys) -> {
                keys.computeIfPresent("extends", (key, parent) -> numbered(one, parent));
                forms.put(numbered(one, name), keys);
            });
        }
        var file = write("application.yml", Map.of("diva", Map.of("forms", forms)));
        application = new SpringApplicationBuilder(DivaAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .run("--spring.config.location=" + file.toUri(), "--diva.locations=optional:classpath:none/");
    }

    private static String numbered(Map<String, Object> one, Object form) {
        return "case" + one.get("name").toString().substring(0, 3) + "-" + form;
    }

    static List<Named<Map<String, Object>>> cases() throws IOException {
        var cases = new ClassPathResource("conformance/cases.jsonl")
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .map(line -> new Yaml().<Map<String, Object>>load(line))
                .map(one -> Named.of((String) one.get("name"), one))
                .toList();
        assertThat(cases).hasSize(80);
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void throughAFormFile(Map<String, Object> one) throws IOException {
        var forms = DivaForms.load(new FileSystemResource(write("forms.yml", one.get("forms"))));
        check(one, forms.get((String) one.get("use")));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void throughApplicationYml(Map<String, Object> one) {
        check(one, application.getBean(numbered(one, one.get("use")), FormDiva.class));
    }

    /** Writes YAML as people do: NO, on and 010 stand without quotes. */
    private static Path write(String name, Object tree) throws IOException {
        var options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        var allText = new Resolver() {
            @Override
            protected void addImplicitResolvers() {
                addImplicitResolver(Tag.NULL, NULL, "~nN");
                addImplicitResolver(Tag.NULL, EMPTY, null);
            }
        };
        var yaml = new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(options), options, allText);
        return Files.writeString(
                folder.resolve(name), yaml.dump(tree).replaceAll("!!(?:int|float|bool) '([^']*)'", "$1"));
    }

    private static void check(Map<String, Object> one, FormDiva form) {
        var data = one.get("data");
        var values = (Map<String, ?>) one.get("values");
        var expected = (List<Map<String, Object>>) one.get("expect");
        switch ((String) one.get("call")) {
            case "generate" -> checkFields(form.generate(data, values), expected);
            case "prefill" -> checkFields(form.prefill(data, values), expected);
            case "hidden" -> checkControls(form.hidden(data), expected);
            default -> {
                boolean skipEmpty = String.valueOf(one.get("options")).contains("skipempty");
                checkRows(skipEmpty ? form.nonEmptyDataValues(data) : form.dataValues(data), expected);
            }
        }
    }

    private static void checkFields(RenderedForm form, List<Map<String, Object>> expected) {
        assertThat(form.fields()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            var field = form.fields().get(i);
            checkElement(Jsoup.parseBodyFragment(field.label()).selectFirst("label"), (Map<String, Object>)
                    expected.get(i).get("label"));
            assertThat(field.comment()).isEqualTo(expected.get(i).get("comment"));
            checkControls(
                    field.input(), (List<Map<String, Object>>) expected.get(i).get("controls"));
            checkControls(
                    field.html(), (List<Map<String, Object>>) expected.get(i).get("controls"));
        }
    }

    private static void checkControls(String markup, List<Map<String, Object>> expected) {
        var controls = Jsoup.parseBodyFragment(markup).select("input, textarea, select, option").stream()
                .filter(element -> !(element.attr("type").equals("hidden")
                        && element.attr("name").startsWith("_")))
                .filter(element ->
                        !(element.nameIs("option") && element.attr("value").isEmpty()))
                .toList();
        assertThat(controls).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            checkElement(controls.get(i), expected.get(i));
        }
    }

    private static void checkElement(Element element, Map<String, Object> expected) {
        expected.forEach((key, value) ->
                assertThat(read(element, key)).as("%s of %s", key, element).isEqualTo(value));
        for (String attribute : List.of("placeholder", "checked", "selected")) {
            assertThat(element.hasAttr(attribute))
                    .as("%s of %s", attribute, element)
                    .isEqualTo(expected.containsKey(attribute));
        }
    }

    private static String read(Element element, String key) {
        if (key.equals("tag")) {
            return element.tagName();
        } else if (key.equals("text")) {
            return element.nameIs("input")
                    ? element.root()
                            .getElementsByAttributeValueMatching("for", "^" + Pattern.quote(element.id()) + "$")
                            .text()
                    : element.ownText();
        }
        return element.hasAttr(key) || key.equals("value") ? element.attr(key) : null;
    }

    private static void checkRows(List<DataValue> rows, List<Map<String, Object>> expected) {
        assertThat(rows).hasSameSizeAs(expected);
        for (int i = 0; i < rows.size(); i++) {
            var row = rows.get(i);
            assertThat(Arrays.<Object>asList(row.name(), row.type(), row.label(), row.id(), row.value(), row.comment()))
                    .isEqualTo(Stream.of("name", "type", "label", "id", "value", "comment")
                            .map(expected.get(i)::get)
                            .toList());
        }
    }
}
