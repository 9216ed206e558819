package io.github.formdiva.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@link BenchmarkApplication} in a JVM of its own. */
record Server(Process process, int port, long startupMillis, int forms) implements AutoCloseable {

    static Server start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                BenchmarkApplication.class.getName(),
                "--server.port=0"));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        BufferedReader output = process.inputReader();
        StringBuilder log = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            String[] words = line.split(" ");
            if (words[0].equals("READY")) {
                return new Server(
                        process, Integer.parseInt(words[1]), Long.parseLong(words[2]), Integer.parseInt(words[3]));
            }
            log.append(line).append('\n');
        }
        throw new IllegalStateException("The application did not start:\n" + log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
