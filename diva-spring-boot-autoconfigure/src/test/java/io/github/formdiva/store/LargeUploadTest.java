package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.support.Postgres;
import io.github.formdiva.web.FormHelper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** A file of 100 MB, and an application whose process has a heap of 128 MB. */
@Tag("slow")
class LargeUploadTest {
    @TempDir
    private static Path folder;

    private static Path film;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private Process server;
    private String base;

    record Loaded(String title, byte[] film) {}

    @BeforeAll
    static void writeFilm() throws IOException {
        film = folder.resolve("film");
        Random random = new Random(1);
        byte[] megabyte = new byte[1 << 20];
        try (OutputStream out = Files.newOutputStream(film)) {
            for (int i = 0; i < 100; i++) {
                random.nextBytes(megabyte);
                out.write(megabyte);
            }
        }
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (server != null) {
            server.destroy();
            server.waitFor();
        }
    }

    @Test
    void waitsInTheMemoryStoreButIsRefusedForAnArray() throws Exception {
        start("--diva.store.type=memory");

        assertWaitsAndIsApplied();

        Document refused = post("loaded", text("title", "Demo"), film());
        assertThat(refused.select("[data-diva-summary] li").text())
                .matches("Choose a file of 3\\d MB or less for “Film”");
        assertThat(refused.select("[data-diva-waiting]")).isEmpty();
    }

    @Test
    @ExtendWith(Postgres.class)
    void waitsInPostgres() throws Exception {
        var database = (DriverManagerDataSource) Postgres.dataSource("large");
        start(
                "--diva.store.type=jdbc",
                "--diva.store.jdbc.initialize-schema=always",
                "--spring.datasource.url=" + database.getUrl(),
                "--spring.datasource.username=" + database.getUsername(),
                "--spring.datasource.password=" + database.getPassword());

        assertWaitsAndIsApplied();
    }

    private void assertWaitsAndIsApplied() throws Exception {
        Document page = post("streamed", text("title", ""), film());
        assertThat(page.select(".diva-file").text()).isEqualTo("film.bin (100 MB)");

        String waiting = page.expectFirst("[name=_film-again]").val();
        Path saved = Path.of(post("streamed", text("title", "Demo"), text("_film-again", waiting))
                .text());

        assertThat(Files.mismatch(saved, film)).isEqualTo(-1);
        Files.delete(saved);
    }

    private void start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Server.class.getName()));
        command.addAll(List.of(arguments));
        Path log = folder.resolve("log");
        server = new ProcessBuilder(command).redirectError(log.toFile()).start();
        String port = server.inputReader().readLine();
        assertThat(port).as(Files.readString(log)).containsOnlyDigits();
        base = "http://127.0.0.1:" + port + "/";
    }

    private static BodyPublisher text(String name, String value) {
        return BodyPublishers.ofString(head(name) + "\r\n\r\n" + value + "\r\n");
    }

    private static BodyPublisher film() throws IOException {
        return BodyPublishers.concat(
                BodyPublishers.ofString(head("film") + "; filename=\"film.bin\"\r\n\r\n"),
                BodyPublishers.ofFile(film),
                BodyPublishers.ofString("\r\n"));
    }

    private static String head(String name) {
        return "--cut-here\r\nContent-Disposition: form-data; name=\"" + name + "\"";
    }

    private Document post(String form, BodyPublisher... parts) throws Exception {
        var request = HttpRequest.newBuilder(URI.create(base + form))
                .timeout(Duration.ofMinutes(3))
                .header("Authorization", "Basic " + HttpHeaders.encodeBasicAuth("demo-user", "demo", null))
                .header("X-Stateless", "1")
                .header("Content-Type", "multipart/form-data; boundary=cut-here")
                .POST(BodyPublishers.concat(BodyPublishers.concat(parts), BodyPublishers.ofString("--cut-here--\r\n")));
        var answer = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Jsoup.parse(answer.body());
    }

    /** It tells its port, and ends with the process that started it. A saved film is answered with its path. */
    @RestController
    record Server(DivaForms catalog, FormHelper forms) {
        @PostMapping("/{name}")
        String save(@PathVariable String name) throws IOException {
            var submission = name.equals("loaded")
                    ? forms.bind(catalog.get(name), Loaded.class)
                    : forms.bind(catalog.get(name), new HashMap<String, Object>());
            if (!submission.isValid()) {
                return submission.form().html();
            }
            Path saved = Files.createTempFile("saved", ".bin");
            ((MultipartFile) ((java.util.Map<?, ?>) submission.apply()).get("film")).transferTo(saved);
            return saved.toString();
        }

        public static void main(String[] args) throws IOException {
            var parent = System.out;
            System.setOut(System.err);
            var builder = new SpringApplicationBuilder(Node.Application.class, Server.class)
                    .properties(
                            "server.port=0",
                            "server.address=127.0.0.1",
                            "spring.data.jpa.repositories.enabled=false",
                            "spring.servlet.multipart.max-file-size=200MB",
                            "spring.servlet.multipart.max-request-size=200MB",
                            "diva.locations=classpath:io/github/formdiva/store/large.yml");
            try (var application = builder.run(args);
                    InputStream in = System.in) {
                parent.println(application.getEnvironment().getProperty("local.server.port"));
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }
}
