package com.example.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A Spring Boot application in its own JVM, on a free loopback port and under a context path. */
public final class RunningApplication implements AutoCloseable {
    public static final String JAR = "target/application.jar";
    public static final String CONTEXT_PATH = "/shop";

    private static final Pattern PORT = Pattern.compile("(?s)Tomcat started on port (\\d+).*?Started \\w+ in");
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path log;
    private final Process process;

    /** Starts {@code java} with these arguments. */
    public RunningApplication(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dserver.address=127.0.0.1",
                "-Dserver.port=0",
                "-Dserver.servlet.context-path=" + CONTEXT_PATH));
        command.addAll(List.of(arguments));
        log = Files.createTempFile(Path.of("target"), "application", ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** A new visitor, once the application is up. */
    public Visitor visitor() throws InterruptedException {
        return visitorAfterStart(1);
    }

    /** A new visitor, once the application has started this many times. */
    public Visitor visitorAfterStart(int count) throws InterruptedException {
        await(() -> ports().size() >= count);
        return new Visitor("http://127.0.0.1:" + ports().get(count - 1).group(1) + CONTEXT_PATH);
    }

    /** The exit code of an application that is expected not to start. */
    public int exitCode() throws InterruptedException {
        await(() -> !process.isAlive() || !ports().isEmpty());
        return process.exitValue();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<MatchResult> ports() {
        return PORT.matcher(log()).results().toList();
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        Instant end = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(end) && !condition.getAsBoolean()) {
            Thread.sleep(100);
        }
        if (!condition.getAsBoolean()) {
            throw new IllegalStateException("The application did not get there:\n" + log());
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
