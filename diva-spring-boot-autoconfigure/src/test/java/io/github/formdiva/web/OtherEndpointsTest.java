package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** One application, run with and without Diva. One of its forms has a file field. */
class OtherEndpointsTest {

    private static final String FORM = "application/x-www-form-urlencoded";
    private static final List<String> PATHS = List.of(
            "/old/raw?name=link",
            "/old/stream",
            "/old/json",
            "/old/model",
            "/old/file",
            "/old/nowhere",
            "/mixed/raw?name=link",
            "/mixed/file",
            "/mixed/forms/old",
            "/servlet/mixed/forms/note");

    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true", "true, true"})
    void theyAnswerAsWithoutDiva(boolean csrf, boolean ownErrors, @TempDir Path folder) throws IOException {
        Map<String, String> without = observe(false, csrf, ownErrors, folder.resolve("uploads"));
        Map<String, String> with = observe(true, csrf, ownErrors, folder.resolve("uploads"));

        SoftAssertions.assertSoftly(softly -> without.forEach((request, answer) ->
                softly.assertThat(with.get(request)).as(request).isEqualTo(answer)));
        assertThat(with.get("/old/raw?name=link form")).contains("title=DemoNote[title=null, name=link]");
        assertThat(with.get("/old/file upload")).contains("Demo4");
        assertThat(with.get("/old/file without a folder")).contains("ERROR", "java.io.IOException");
        if (ownErrors && !csrf) {
            assertThat(with.get("/old/model FILE")).contains("Our own answer");
        }
    }

    private static Map<String, String> observe(boolean diva, boolean csrf, boolean ownErrors, Path uploads)
            throws IOException {
        List<Class<?>> sources = new ArrayList<>(
                List.of(csrf ? Site.Secured.class : Site.Open.class, Legacy.Old.class, Legacy.Mixed.class));
        List<String> properties = new ArrayList<>(List.of(
                "spring.servlet.multipart.location=" + Files.createDirectory(uploads),
                "spring.servlet.multipart.max-file-size=1KB",
                "spring.servlet.multipart.max-request-size=20KB",
                "server.tomcat.max-http-form-post-size=10KB",
                "server.tomcat.max-parameter-count=100",
                "server.tomcat.threads.max=1",
                "server.tomcat.threads.min-spare=1",
                "diva.negotiate-content-type=true"));
        if (ownErrors) {
            sources.add(Legacy.Advice.class);
            properties.add("spring.thymeleaf.prefix=classpath:/" + Site.HOME + "own/");
        }
        if (!diva) {
            properties.add("spring.autoconfigure.exclude=" + Site.NO_DATABASE
                    + ",io.github.formdiva.autoconfigure.DivaAutoConfiguration"
                    + ",io.github.formdiva.autoconfigure.DivaContentAutoConfiguration");
        }
        try (Site site = Site.start(sources, properties.toArray(String[]::new));
                Observer observer = new Observer(site)) {
            assertThat(site.context().getBeanNamesForType(FormHelper.class)).hasSize(diva ? 1 : 0);
            for (String path : PATHS) {
                post(path, observer);
            }
            for (String path : List.of("/old/broken", "/old/language", "/old/nowhere", "/old/model")) {
                observer.note(path + " GET", client -> client.get(path));
            }
            Files.delete(uploads);
            Files.createFile(uploads);
            for (String path : PATHS) {
                observer.note(
                        path + " without a folder", client -> client.postMultipart(path, observer.upload("a.txt", 4)));
            }
            Files.delete(uploads);
            return observer.seen;
        }
    }

    private static void post(String path, Observer observer) {
        Map<String, Map<String, Object>> uploads = Map.of(
                "upload", observer.upload("a.txt", 4),
                "FILE", observer.upload("a.txt", 2_000),
                "FILES", observer.upload("a.txt", 30_000),
                "FILE_NAME", observer.upload("a".repeat(600), 4),
                "PARTS", observer.many(60));
        new TreeMap<>(uploads)
                .forEach((name, fields) ->
                        observer.note(path + " " + name, client -> client.postMultipart(path, fields)));
        String token = "&_csrf=" + observer.token;
        observer.note(path + " no boundary", client -> client.post(path, "multipart/form-data", "x"));
        observer.note(path + " PARAMETERS", client -> client.post(path, observer.many(200)));
        observer.note(path + " TEXT", client -> client.post(path, FORM, "title=" + "x".repeat(20_000) + token));
        observer.note(path + " bad escape", client -> client.post(path, FORM, "title=%zz" + token));
        observer.note(path + " _diva", client -> client.post(path, FORM, "_diva=1" + token));
        observer.note(path + " form", client -> client.post(path, FORM, "title=Demo"), true);
        observer.note(path + " JSON", client -> client.post(path, "application/json", "{\"title\":\"Demo\"}"), true);
    }

    /** Notes the status, headers, body and log of each request, for a browser and for a JSON client. */
    private static final class Observer extends AppenderBase<ILoggingEvent> implements AutoCloseable {

        final Map<String, String> seen = new LinkedHashMap<>();
        final String token;

        private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        private final List<String> log = new CopyOnWriteArrayList<>();
        private final Client client;

        Observer(Site site) {
            client = site.visitor().with("Accept-Language", "it");
            token = client.get("/old/token").body();
            start();
            root.addAppender(this);
        }

        Map<String, Object> upload(String filename, int bytes) {
            return fields("title", "Demo", "scan", new Client.Upload(filename, "x".repeat(bytes)), "_csrf", token);
        }

        Map<String, Object> many(int count) {
            Map<String, Object> fields = fields("title", "Demo");
            IntStream.range(0, count).forEach(i -> fields.put("f" + i, "x"));
            fields.put("_csrf", token);
            return fields;
        }

        void note(String name, Function<Client, Client.Answer> request) {
            note(name, request, false);
        }

        void note(String name, Function<Client, Client.Answer> request, boolean tokenInHeader) {
            client.without("X-CSRF-TOKEN");
            if (tokenInHeader) {
                client.with("X-CSRF-TOKEN", token);
            }
            for (String accept : List.of("text/html,*/*;q=0.8", "application/json")) {
                log.clear();
                Client.Answer answer = request.apply(client.with("Accept", accept));
                // The server has one thread, so the next answer shows that the log is complete.
                client.get("/old/language");
                Map<String, List<String>> headers =
                        new TreeMap<>(answer.response().headers().map());
                headers.remove("date");
                seen.merge(
                        name,
                        steady(answer.status() + " " + headers + "\n" + answer.body() + "\n" + log),
                        (a, b) -> a + "\n" + b);
            }
        }

        private String steady(String text) {
            return (token.isEmpty() ? text : text.replace(token, "TOKEN"))
                    .replaceAll("\"timestamp\":\"[^\"]+\"|<div id='created'>[^<]+", "TIME");
        }

        @Override
        protected void append(ILoggingEvent event) {
            // Tomcat 10.1 reports a kind of bad post at this level only once in a JVM.
            if (event.getFormattedMessage().contains("further occurrences")) {
                return;
            }
            log.add(event.getLevel() + " " + event.getLoggerName() + " " + event.getFormattedMessage());
            for (IThrowableProxy cause = event.getThrowableProxy(); cause != null; cause = cause.getCause()) {
                log.add(cause.getClassName());
            }
        }

        @Override
        public void close() {
            root.detachAppender(this);
        }
    }
}
