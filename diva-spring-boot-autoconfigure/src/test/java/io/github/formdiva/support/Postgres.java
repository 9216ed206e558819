package io.github.formdiva.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * One PostgreSQL for the test JVM, run from the installed programs, on loopback and in a temporary folder. Put
 * {@code @ExtendWith(Postgres.class)} on a test that needs it: where it cannot start, the test is skipped or fails.
 */
public final class Postgres implements ExecutionCondition {

    private static final String USER = "diva";
    private static final String PASSWORD = UUID.randomUUID().toString();

    /** PostgreSQL refuses to run as root. */
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

    private static int port;
    private static String failure;

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        if (isRunning()) {
            return ConditionEvaluationResult.enabled("PostgreSQL is running");
        }
        if (Boolean.getBoolean("diva.postgres.required")) {
            throw new IllegalStateException("diva.postgres.required is set, but " + failure);
        }
        String test = context.getRequiredTestClass().getSimpleName()
                + context.getTestMethod().map(method -> "." + method.getName()).orElse("");
        System.err.println("Skipped the PostgreSQL tests of " + test + ": " + failure);
        return ConditionEvaluationResult.disabled(failure);
    }

    /** A new, empty database. It replaces an earlier one of that name. */
    public static DataSource dataSource(String name) {
        if (!isRunning()) {
            throw new IllegalStateException(failure);
        }
        var server = new JdbcTemplate(connect("postgres"));
        server.execute("drop database if exists \"" + name + "\" with (force)");
        server.execute("create database \"" + name + "\"");
        return connect(name);
    }

    private static DataSource connect(String database) {
        return new DriverManagerDataSource("jdbc:postgresql://127.0.0.1:" + port + "/" + database, USER, PASSWORD);
    }

    private static synchronized boolean isRunning() {
        if (port == 0 && failure == null) {
            try {
                port = start(programs());
            } catch (IOException e) {
                failure = "PostgreSQL cannot start: " + e.getMessage();
            }
        }
        return failure == null;
    }

    private static int start(Path programs) throws IOException {
        Path folder = Files.createTempDirectory("diva-postgres");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(programs, folder)));
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        if (ROOT) {
            var nobody = folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody");
            Files.setOwner(password, nobody);
            Files.setOwner(folder, nobody);
        }
        run(
                folder,
                programs.resolve("initdb"),
                "-D data -U " + USER + " -A password --pwfile=password -E UTF8 --locale=C --no-sync");
        int free;
        try (var socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            free = socket.getLocalPort();
        }
        Files.writeString(folder.resolve("data/postgresql.auto.conf"), """
                listen_addresses = '127.0.0.1'
                port = %s
                unix_socket_directories = ''
                shared_buffers = 32MB
                fsync = off
                synchronous_commit = off
                full_page_writes = off
                """.formatted(free));
        try {
            run(folder, programs.resolve("pg_ctl"), "start -w -D data -l log");
        } catch (IOException e) {
            Path log = folder.resolve("log");
            throw new IOException(e.getMessage() + (Files.exists(log) ? "\n" + Files.readString(log) : ""), e);
        }
        return free;
    }

    private static void stop(Path programs, Path folder) {
        try {
            if (Files.exists(folder.resolve("data/postmaster.pid"))) {
                run(folder, programs.resolve("pg_ctl"), "stop -w -D data -m immediate");
            }
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            System.err.println("PostgreSQL is left in " + folder + ": " + e.getMessage());
        }
    }

    /** The folder that holds the server. Debian keeps it off the PATH, and has one for each version. */
    private static Path programs() throws IOException {
        List<Path> folders = new ArrayList<>();
        for (String entry : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            folders.add(Path.of(entry));
        }
        try {
            folders.add(Path.of(output(new ProcessBuilder("pg_config", "--bindir"))));
        } catch (IOException ignored) {
            // Not every installation has pg_config.
        }
        File[] versions = new File("/usr/lib/postgresql").listFiles();
        if (versions != null) {
            Arrays.stream(versions)
                    .sorted(Comparator.reverseOrder())
                    .forEach(version -> folders.add(version.toPath().resolve("bin")));
        }
        return folders.stream()
                .filter(folder -> Stream.of("initdb", "pg_ctl", "postgres")
                        .allMatch(program -> Files.isExecutable(folder.resolve(program))))
                .findFirst()
                .orElseThrow(() -> new IOException("initdb, pg_ctl and postgres are not on the PATH,"
                        + " in `pg_config --bindir` or in /usr/lib/postgresql/*/bin"))
                .toAbsolutePath();
    }

    private static void run(Path folder, Path program, String arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (ROOT) {
            command.addAll(List.of("setpriv", "--reuid=nobody", "--regid=65534", "--clear-groups"));
        }
        command.add(program.toString());
        command.addAll(List.of(arguments.split(" ")));
        output(new ProcessBuilder(command).directory(folder.toFile()));
    }

    private static String output(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(String.join(" ", command.command()) + " failed: " + output);
        }
        return output;
    }
}
