package io.github.formdiva.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

class TranslationsTest {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)");
    private static final Pattern PLURAL = Pattern.compile("\\{\\d,plural,((?:\\s*=?\\w+\\{[^{}]*})+)}");
    private static final Pattern FORM = Pattern.compile("(=?\\w+)\\{");
    private static final Pattern ISOLATED = Pattern.compile("\u2068[^\u2068\u2069]+\u2069");

    /** The forms that follow whole numbers, where they are not "one" and "other". */
    private static final Map<String, List<String>> FORMS = Map.of(
            "ar", List.of("zero", "one", "two", "few", "many", "other"),
            "cs", List.of("one", "few", "other"),
            "pl", List.of("one", "few", "many", "other"),
            "ru", List.of("one", "few", "many", "other"),
            "uk", List.of("one", "few", "many", "other"));

    /** In these, some nouns or all stay the same after any number. */
    private static final Set<String> INVARIANT = Set.of("fa", "hi", "id", "ja", "ko", "sv", "tr", "zh", "zh_Hant");

    /** German "Zeichen" is such a noun too. */
    private static boolean mayLackPlural(String language, String text) {
        return INVARIANT.contains(language) || text.contains("} Zeichen");
    }

    static Stream<String> translations() {
        return Stream.of(Languages.FIRST, Languages.ON_REQUEST, Set.of("zh_Hant"))
                .flatMap(Set::stream)
                .filter(language -> !language.equals("en"))
                .sorted();
    }

    @Test
    void everyFileIsOfAKnownLanguage() throws IOException {
        Resource[] files = new PathMatchingResourcePatternResolver()
                .getResources("classpath*:io/github/formdiva/messages_*.properties");

        assertThat(Stream.of(files).map(Resource::getFilename))
                .hasSameElementsAs(translations()
                        .map(language -> "messages_" + language + ".properties")
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("translations")
    void hasTheEnglishKeysAndPlaceholders(String language) throws IOException {
        Map<String, String> english = texts("");
        Map<String, String> translated = texts("_" + language);

        assertThat(found(PLACEHOLDER, english.getOrDefault("diva.error.min", "")))
                .containsExactly("1", "0");
        assertThat(translated.keySet()).hasSameElementsAs(english.keySet());
        translated.forEach((key, text) -> {
            assertThat(found(PLACEHOLDER, text))
                    .as(key)
                    .containsExactlyInAnyOrderElementsOf(found(PLACEHOLDER, english.getOrDefault(key, "")));
            assertThat(new MessageTemplate(text).fill(List.of(3, 3, 3), Locale.forLanguageTag(language)))
                    .as(key)
                    .isNotBlank()
                    .doesNotContain("{", "}");
        });
    }

    @ParameterizedTest
    @MethodSource("translations")
    void countsWithTheFormsOfItsLanguage(String language) throws IOException {
        Map<String, String> english = texts("");

        texts("_" + language).forEach((key, text) -> {
            if (english.getOrDefault(key, "").contains(",plural,") && !mayLackPlural(language, text)) {
                assertThat(text).as(key).contains("one{");
            }
            for (String plural : found(PLURAL, text)) {
                List<String> forms = found(FORM, plural.replaceFirst("^=0\\{[^}]*}", ""));
                // Beside an exact zero, the number may stand without a noun.
                if (!plural.startsWith("=0") || !forms.equals(List.of("other"))) {
                    assertThat(forms).as(key).isEqualTo(FORMS.getOrDefault(language, List.of("one", "other")));
                }
            }
        });
    }

    @Test
    void rightToLeftTextsIsolateTheirExamples() throws IOException {
        for (String suffix : List.of("_ar", "_fa")) {
            texts(suffix)
                    .forEach((key, text) -> assertThat(ISOLATED.matcher(text).replaceAll(""))
                            .as(key)
                            .doesNotContain("\u2068", "\u2069", "2030", "example.com", "#336699"));
        }
    }

    @Test
    void accentsSurviveTheBuild() {
        Messages messages = Messages.builtIn();

        assertThat(messages.own("diva.error.min.exclusive", Locale.GERMANY))
                .isEqualTo("Geben Sie bei „{0}“ eine Zahl größer als {1} ein");
        assertThat(messages.own("diva.summary", Locale.CANADA_FRENCH)).isEqualTo("Il y a un problème");
        assertThat(messages.own("diva.yes", Locale.forLanguageTag("es"))).isEqualTo("Sí");
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    private static Map<String, String> texts(String suffix) throws IOException {
        var file = new ClassPathResource("messages" + suffix + ".properties", FormDiva.class);
        Map<String, String> texts = new TreeMap<>();
        PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8))
                .forEach((key, text) -> texts.put((String) key, (String) text));
        return texts;
    }
}
