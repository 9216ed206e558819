package io.github.formdiva.moving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The guide shows the tested applications, and moving saves what it says. */
class GuideTest {

    private static final Path GUIDE = Path.of("../docs/from-thymeleaf.md");
    private static final List<Path> ROOTS =
            List.of(Path.of("src/test/java/io/github/formdiva/moving"), Path.of("src/test/resources/moving"));

    /** Without imports, blank lines and indentation. */
    private static List<String> lines(String folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path root : ROOTS) {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file :
                        files.filter(each -> each.getParent().endsWith(folder)).toList()) {
                    Files.readAllLines(file).stream()
                            .map(String::strip)
                            .filter(line -> !line.isEmpty() && !line.matches("(import|package) .*"))
                            .forEach(lines::add);
                }
            }
        }
        return lines;
    }

    @Test
    void everySnippetComesFromTheApplications() throws IOException {
        String code = String.join("", lines("moved")) + String.join("", lines("halfway"));
        var snippets = Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(Files.readString(GUIDE))
                .results()
                .map(snippet -> snippet.group(1).replaceAll("(?m)^#.*|\\s", ""))
                .toList();

        assertThat(snippets)
                .hasSizeGreaterThan(3)
                .allSatisfy(snippet -> assertThat(code.replaceAll("\\s", "")).contains(snippet));
    }

    @Test
    void theCopyHasAtMostSeventyPercentOfTheFormCode() throws IOException {
        assertThat(lines("moved").size()).isLessThanOrEqualTo(lines("classic").size() * 70 / 100);
    }
}
