package io.github.formdiva.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A class that is missing from the list would be missing from every application's stylesheet. */
class TailwindListTest {

    @Test
    void holdsExactlyTheThemesClasses() throws IOException {
        var written = classes("java/io/github/formdiva/theme/DaisyUiTheme.java", "-> \"(.*)\"");
        var listed = classes("resources/META-INF/diva/tailwind.css", "inline\\(\"(.*)\"");

        assertThat(listed).contains("input").hasSameElementsAs(written);
    }

    private static List<String> classes(String file, String regex) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(Path.of("src/main", file)))
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(" ")))
                .filter(name -> !name.startsWith("dv-"))
                .toList();
    }
}
