package io.github.formdiva.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;

/** What JMH cannot measure: the startup of a JVM, and requests over loopback. */
final class WholeApplication {

    private static final int STARTS = 15;
    private static final int CLIENTS = 2;

    private WholeApplication() {}

    /** The median milliseconds to start without forms, and with 200 forms of 20 fields. The two alternate. */
    static double[] startup(boolean database) throws IOException {
        String exclude =
                "--spring.autoconfigure.exclude=" + (database ? "" : DataSourceAutoConfiguration.class.getName());
        Path file = Files.writeString(Path.of("target", "forms.yml"), Generated.forms(200, 20));
        long[][] millis = new long[2][STARTS];
        for (int i = 0; i < STARTS; i++) {
            millis[0][i] = timeToStart(0, exclude);
            millis[1][i] = timeToStart(200, exclude, "--diva.locations=file:" + file.toAbsolutePath());
        }
        return Arrays.stream(millis)
                .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[STARTS / 2])
                .toArray();
    }

    private static long timeToStart(int expectedForms, String... args) throws IOException {
        try (Server server = Server.start(args)) {
            if (server.forms() != expectedForms) {
                throw new IllegalStateException("The application has " + server.forms() + " forms");
            }
            return server.startupMillis();
        }
    }

    /** Requests a second for a page, from clients that share the machine with the server. */
    static double throughput(String page) throws IOException {
        try (Server server = Server.start("--pages")) {
            URL url =
                    URI.create("http://127.0.0.1:" + server.port() + "/" + page).toURL();
            requestsASecond(url, 45);
            return requestsASecond(url, 10);
        }
    }

    private static double requestsASecond(URL url, int seconds) {
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        var clients = IntStream.range(0, CLIENTS)
                .mapToObj(client ->
                        CompletableFuture.supplyAsync(() -> fetchUntil(url, end), task -> new Thread(task).start()))
                .toList();
        return clients.stream().mapToLong(client -> client.join()).sum() / (double) seconds;
    }

    private static long fetchUntil(URL url, long end) {
        long count = 0;
        for (; System.nanoTime() < end; count++) {
            try (InputStream body = url.openStream()) {
                body.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return count;
    }
}
