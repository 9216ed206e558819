package io.github.formdiva.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.jsoup.Connection;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The executable jar under a context path, with one more dependency that holds a form. */
class PackagedSampleIT {
    private static final String CONTEXT_PATH = "/demo";
    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+) ");

    private static Process application;
    private static String origin;

    private final Connection session =
            Jsoup.newSession().ignoreContentType(true).timeout(120_000);

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Path jar = Files.copy(Path.of(System.getProperty("sample.jar")), folder.resolve("sample.jar"));
        addDependency(jar, folder.resolve("forms.jar"));
        Path log = folder.resolve("log");
        application = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        jar.toString(),
                        "--server.port=0",
                        "--server.servlet.context-path=" + CONTEXT_PATH)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        String output = Awaitility.await()
                .atMost(Duration.ofMinutes(5))
                .until(
                        () -> Files.readString(log, StandardCharsets.ISO_8859_1),
                        text -> PORT.matcher(text).find() || !application.isAlive());
        var port = PORT.matcher(output);
        assertThat(port.find()).as(output).isTrue();
        origin = "http://localhost:" + port.group(1);
    }

    private static void addDependency(Path jar, Path dependency) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(dependency, Map.of("create", true))) {
            Path folder = Files.createDirectory(files.getPath("diva"));
            Files.writeString(folder.resolve("gallery-borrowed.yml"), "fields: [{name: count, type: number}]");
        }
        try (FileSystem files = FileSystems.newFileSystem(jar, Map.of("noCompression", true))) {
            Files.copy(dependency, files.getPath("BOOT-INF/lib/forms.jar"));
        }
    }

    @AfterAll
    static void stop() {
        application.destroyForcibly().onExit().join();
    }

    @Test
    void bindsAFormFromADependency() throws IOException {
        Document page =
                session.newRequest(origin + CONTEXT_PATH + "/gallery/borrowed").get();
        page.expectFirst("[name=count]").val("42");

        Document answer = page.expectForm("form:has([name=count])").submit().post();

        assertThat(answer.select("#bound").text()).contains("count", "42");
    }

    @Test
    void everyOpenPageAndWhatItLinksIsServedBelowTheContextPath() throws IOException {
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(CONTEXT_PATH + "/"));
        while (!waiting.isEmpty()) {
            String path = waiting.remove();
            if (seen.add(path)) {
                Connection.Response answer = session.newRequest(origin + path).execute();
                if (Objects.toString(answer.contentType()).startsWith("text/html")) {
                    Document page = answer.parse();
                    assertThat(paths(page, "href", "src", "action"))
                            .as("The links of %s", path)
                            .allMatch(link -> link.startsWith(CONTEXT_PATH + "/"));
                    waiting.addAll(paths(page, "href", "src"));
                }
            }
        }

        assertThat(seen)
                .contains(
                        CONTEXT_PATH + "/gallery/slider",
                        CONTEXT_PATH + "/diva/diva.js",
                        CONTEXT_PATH + "/diva/diva.css");
    }

    /** Links to other sites are left out. */
    private static List<String> paths(Document page, String... attributes) {
        return List.of(attributes).stream()
                .flatMap(name -> page.select("[" + name + "]").eachAttr("abs:" + name).stream())
                .filter(url -> url.startsWith(origin + "/"))
                .map(url -> url.substring(origin.length()).replaceFirst("[?#].*", ""))
                .toList();
    }
}
