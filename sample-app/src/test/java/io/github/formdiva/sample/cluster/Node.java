package io.github.formdiva.sample.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.formdiva.sample.SampleApplication;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;

/** The sample app in a process of its own. It tells its port, and answers each line of input with its live heap. */
final class Node implements AutoCloseable {

    private final Process process;
    private final BufferedReader answers;
    private final long port;

    /** The first node creates the tables and the demo data. */
    Node(String database, boolean first) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx192m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Node.class.getName(),
                "--server.port=0",
                "--diva.store.type=jdbc",
                "--spring.datasource.url=" + database));
        if (first) {
            command.addAll(List.of(
                    "--spring.jpa.hibernate.ddl-auto=create",
                    "--spring.sql.init.mode=always",
                    "--diva.store.jdbc.initialize-schema=always",
                    "--spring.session.jdbc.initialize-schema=always"));
        }
        process = new ProcessBuilder(command)
                .redirectError(
                        Path.of("target", first ? "node-1.log" : "node-2.log").toFile())
                .start();
        answers = process.inputReader();
        port = answer();
    }

    String url(String path) {
        return "http://localhost:" + port + path;
    }

    long liveKilobytes() throws IOException {
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        return answer();
    }

    private long answer() throws IOException {
        String line = answers.readLine();
        if (line == null) {
            throw new IOException("The node has ended. Its log is in target/");
        }
        return Long.parseLong(line);
    }

    @Override
    public void close() {
        kill();
    }

    /** Without a chance to finish anything. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    public static void main(String[] args) throws IOException {
        var parent = System.out;
        System.setOut(System.err);
        try (var application = SpringApplication.run(SampleApplication.class, args)) {
            parent.println(application.getEnvironment().getProperty("local.server.port"));
            var questions = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            while (questions.readLine() != null) {
                var memory = ManagementFactory.getMemoryMXBean();
                memory.gc();
                parent.println(memory.getHeapMemoryUsage().getUsed() / 1024);
            }
        }
    }
}
