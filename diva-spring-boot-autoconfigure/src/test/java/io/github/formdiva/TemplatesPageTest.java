package io.github.formdiva;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The snippets in docs/templates.md are the templates that the consumer application renders with each engine. */
class TemplatesPageTest {
    private static final Path PAGE = Path.of("../docs/templates.md");
    private static final Path APPLICATION = Path.of("../diva-spring-boot-starter/src/it/consumers/shop/src");
    private static final Pattern SHOWN = Pattern.compile("(whole|pieces|one|values)\\.\\w+");
    private static final Pattern SNIPPET = Pattern.compile("(?s)```(\\w+)\n(.*?)```");

    @Test
    void showsTheTestedTemplatesAndNoOthers() throws IOException {
        List<String> templates = new ArrayList<>();
        try (Stream<Path> files = Files.walk(APPLICATION)) {
            for (Path file : files.toList()) {
                if (SHOWN.matcher(file.getFileName().toString()).matches()) {
                    templates.add(read(file));
                }
            }
        }

        assertThat(SNIPPET.matcher(read(PAGE))
                        .results()
                        .filter(snippet -> !snippet.group(1).equals("java"))
                        .map(snippet -> snippet.group(2)))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(templates);
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }
}
