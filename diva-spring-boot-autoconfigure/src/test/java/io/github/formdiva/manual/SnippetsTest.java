package io.github.formdiva.manual;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.ClassUtils;

/** Every Java snippet of the manual compiles, and every YAML snippet loads: here, or in the application that it quotes. */
class SnippetsTest {

    private static final Set<String> CHECKED = Set.of("java", "yaml");
    private static final Set<String> OTHERS =
            Set.of("css", "ftl", "html", "js", "jte", "kotlin", "mustache", "properties", "sh", "text", "xml");

    /** They have classes or dependencies that this module lacks, and tests of their own. */
    private static final List<Path> APPLICATIONS = Stream.of(
                    "src/test/java/io/github/formdiva/moving",
                    "src/test/resources/moving",
                    "../diva-spring-boot-starter/src/it/consumers/data-jdbc/src",
                    "../diva-spring-boot-starter/src/it/consumers/lombok/src")
            .map(Path::of)
            .toList();

    @TempDir
    static Path folder;

    private static List<Snippet> unquoted;
    private static List<String> errors;

    @BeforeAll
    static void compile() throws IOException {
        var sources = new StringBuilder();
        for (Path application : APPLICATIONS) {
            try (Stream<Path> files = Files.walk(application)) {
                for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|yml)"))
                        .toList()) {
                    sources.append(bare(Files.readString(file))).append(' ');
                }
            }
        }
        unquoted = Snippet.all().stream()
                .filter(snippet -> sources.indexOf(bare(snippet.text())) < 0)
                .toList();
        List<Snippet> java = new ArrayList<>(List.of(JavaSnippets.surroundings()));
        unquoted.stream().filter(snippet -> snippet.is("java")).forEach(java::add);
        errors = JavaSnippets.compile(java, folder.resolve("classes"));
    }

    private static String bare(String code) {
        return code.replaceAll("(?m)^#.*|\\s", "");
    }

    @Test
    void noSnippetEscapesByAnotherTag() throws IOException {
        assertThat(Snippet.all())
                .filteredOn(snippet -> !CHECKED.contains(snippet.language()) && !OTHERS.contains(snippet.language()))
                .as("Blocks without a language, or with one that is not known here")
                .isEmpty();
    }

    @Test
    void theJavaCompiles() {
        assertThat(errors).isEmpty();
        assertThat(folder.resolve("classes/com/acme/ContactController.class")).exists();
    }

    /** The guide's forms refer to each other, and GuideApplicationTest starts them together. */
    static Stream<Named<List<Snippet>>> pages() {
        return unquoted.stream()
                .filter(snippet -> snippet.is("yaml"))
                .filter(snippet ->
                        !snippet.isInGuide() || !snippet.resource().orElse("").startsWith("diva/"))
                .collect(groupingBy(Snippet::page, TreeMap::new, toList()))
                .entrySet()
                .stream()
                .map(page -> Named.of(page.getKey(), page.getValue()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theYamlLoads(List<Snippet> page, @TempDir Path forms) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (var models =
                new URLClassLoader(new URL[] {folder.resolve("classes").toUri().toURL()}, before)) {
            ClassUtils.overrideThreadContextClassLoader(models);
            YamlSnippets.load(page, forms);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void aMistakeIsFound(@TempDir Path forms) throws IOException {
        var java = Snippet.of("a.md", "Text\n```java\nvar a = 1;\nforms.bnid(customerForm, customer);\n```");
        var key = Snippet.of("a.md", "```yaml\n- {name: a, requird: true}\n```");
        var setting = Snippet.of("a.md", "```yaml\ndiva.thme: diva\n```");

        assertThat(JavaSnippets.compile(java, folder.resolve("classes")))
                .singleElement()
                .asString()
                .contains("a.md:4", "bnid");
        assertThatThrownBy(() -> YamlSnippets.load(key, forms)).hasStackTraceContaining("requird");
        assertThatThrownBy(() -> YamlSnippets.load(setting, forms)).hasStackTraceContaining("diva.thme");
    }
}
