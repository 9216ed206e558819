package io.github.formdiva;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.field.Messages;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

class TranslationsTest {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+");

    @ParameterizedTest
    @ValueSource(strings = {"_de", "_es", "_fr"})
    void hasTheEnglishKeysAndPlaceholders(String suffix) throws IOException {
        Map<String, List<String>> english = placeholders("");

        assertThat(english).containsEntry("diva.error.min", List.of("{0", "{1"));
        assertThat(placeholders(suffix)).containsExactlyInAnyOrderEntriesOf(english);
    }

    @Test
    void accentsSurviveTheBuild() {
        Messages messages = Messages.builtIn();

        assertThat(messages.own("diva.error.min.exclusive", Locale.GERMANY)).isEqualTo("{0} muss größer als {1} sein");
        assertThat(messages.own("diva.summary", Locale.CANADA_FRENCH)).isEqualTo("Il y a un problème");
        assertThat(messages.own("diva.yes", Locale.forLanguageTag("es"))).isEqualTo("Sí");
    }

    private static Map<String, List<String>> placeholders(String suffix) throws IOException {
        var file = new ClassPathResource("messages" + suffix + ".properties", FormDiva.class);
        Map<String, List<String>> found = new TreeMap<>();
        PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8)).forEach((key, text) -> {
            assertThat((String) text).as("%s", key).isNotBlank();
            found.put(
                    (String) key,
                    PLACEHOLDER
                            .matcher((String) text)
                            .results()
                            .map(MatchResult::group)
                            .distinct()
                            .sorted()
                            .toList());
        });
        return found;
    }
}
