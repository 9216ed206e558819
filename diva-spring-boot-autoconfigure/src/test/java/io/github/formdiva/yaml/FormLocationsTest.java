package io.github.formdiva.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.error.Mistake;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class FormLocationsTest {

    private final List<Mistake> mistakes = new ArrayList<>();
    private Path classes;
    private URLClassLoader loader;

    @BeforeEach
    void createClasspath(@TempDir Path root) throws IOException {
        classes = root.resolve("my diva/classes");
        for (String file : List.of(
                "diva/b.yml", "diva/a.YAML", "diva/diva/b.yml", "diva/._b.yml", "diva/notes.txt", "more/c.yml")) {
            Files.createDirectories(classes.resolve(file).getParent());
            Files.writeString(classes.resolve(file), "fields: [x]");
        }
        Files.createDirectories(classes.resolve("diva/empty.yml"));
        Path jar = root.resolve("lib.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("diva/"));
            out.putNextEntry(new JarEntry("diva/año 1.yml"));
            out.write("fields: [x]".getBytes(UTF_8));
        }
        loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL(), jar.toUri().toURL()}, null);
    }

    @AfterEach
    void closeClasspath() throws IOException {
        loader.close();
    }

    @Test
    void theDefaultIsEveryYamlFileBelowDiva() {
        assertThat(find(null))
                .containsExactly("a@diva/a.YAML", "b@diva/b.yml", "b@diva/diva/b.yml", "año 1@lib.jar!/diva/año 1.yml");
        assertThat(mistakes).isEmpty();
    }

    @Test
    void havingNoFormsIsFine() throws IOException {
        loader.close();
        loader = new URLClassLoader(new URL[0], null);
        assertThat(find(null)).isEmpty();
        assertThat(mistakes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classpath:diva", "classpath*:diva/", "diva"})
    void aFolderIsSearchedInEveryJar(String location) {
        assertThat(find(List.of(location))).isEqualTo(find(null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "classpath:more",
                "classpath:/more/",
                "classpath*:more/c.yml",
                "classpath:more/c.yml",
                "classpath:more/*.yml",
                "optional:classpath*:more/**",
                " more/c.yml "
            })
    void findsFoldersFilesAndPatternsOnTheClasspath(String location) {
        assertThat(find(List.of(location))).containsExactly("c@more/c.yml");
        assertThat(mistakes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"file:%s/more", "file:%s/more/", "file:%s/more/c.yml", "file:%s/m*/*.yml", "%s/more"})
    void findsThemInTheFileSystem(String location) {
        assertThat(find(List.of(location.formatted(classes)))).containsExactly("c@" + classes.resolve("more/c.yml"));
        assertThat(mistakes).isEmpty();
    }

    @Test
    void keepsTheOrderOfLocationsAndGivesEachFileOnce() {
        assertThat(find(List.of("more", "classpath:diva/b.yml", "file:" + classes + "/diva/../more", "diva/b.*")))
                .containsExactly("c@more/c.yml", "b@diva/b.yml");
    }

    @Test
    void aFileInAJarIsFoundOnce() {
        assertThat(find(List.of("classpath:diva/año 1.yml", "classpath*:diva/añ*.yml")))
                .containsExactly("año 1@diva/año 1.yml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"classpath:no", "classpath*:no/*.yml", "file:no/", "file:no.yml", "no", "clsspath:diva"})
    void aMissingLocationIsAMistakeUnlessOptional(String location) {
        assertThat(find(List.of("optional:" + location, location, "diva/empty.yml/")))
                .isEmpty();
        assertThat(mistakes)
                .extracting(Mistake::problem)
                .containsExactly("The location '" + location + "' does not exist.");
    }

    private List<String> find(List<String> locations) {
        return FormLocations.find(new PathMatchingResourcePatternResolver(loader), locations, mistakes::add).stream()
                .flatMap(file -> FormFiles.read(file, Trees::hasFields, mistakes::add).stream())
                .map(form -> form.name() + "@" + form.place().file())
                .toList();
    }
}
