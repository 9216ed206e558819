package io.github.formdiva.benchmark;

import io.github.formdiva.FormDiva;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times Diva's rows of the benchmark with this library and with another jar of it. Two JVMs take turns in short rounds,
 * so that a slow moment of the machine meets both, which JMH's forks cannot give. The arguments are the jar and,
 * optionally, a pattern for the rows.
 */
public final class JarComparison {

    /** Each JVM compiles the code differently, which moves a ratio by up to 10%. */
    private static final int FORKS = Integer.getInteger("forks", 7);

    private static final int ROUNDS = 40;

    private static final Map<String, String> TITLES = Map.of(
            "bean-small", "small: bean",
            "record-small", "small: record",
            "entity-small", "small: entity",
            "bean-signup", "signup: bean",
            "call-signup", "signup: options in the call",
            "showSubmission", "Showing a failed post: `Submission`",
            "showBindingResult", "Showing a failed post: `BindingResult`",
            "divaValid", "Binding a valid post",
            "divaInvalid", "Binding an invalid post");

    private record Round(Scores.Score before, Scores.Score after) {

        double time() {
            return after.micros() / before.micros();
        }
    }

    private JarComparison() {}

    public static void main(String[] args) throws IOException, URISyntaxException {
        String current = System.getProperty("java.class.path");
        Path library = Path.of(FormDiva.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        String other = Stream.of(current.split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().equals(library) ? args[0] : entry)
                .collect(Collectors.joining(File.pathSeparator));
        if (other.equals(current)) {
            throw new IllegalStateException(library + " is not on the class path, or is the jar to compare with");
        }
        System.out.println("| Work | Time | Lowest and highest fork | Allocation |\n|---|---|---|---|");
        Pattern wanted = Pattern.compile(args.length > 1 ? args[1] : "");
        for (List<String> group : TimedWork.GROUPS) {
            List<String> rows = group.stream().filter(wanted.asPredicate()).toList();
            Map<String, List<Round>> forks = new LinkedHashMap<>();
            rows.forEach(row -> forks.put(row, new ArrayList<>()));
            for (int fork = 0; fork < FORKS && !rows.isEmpty(); fork++) {
                measure(forks, other, current);
            }
            forks.forEach(JarComparison::print);
        }
    }

    private static void print(String row, List<Round> forks) {
        Round median = median(forks);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f to %.2f | %.2f |%n",
                TITLES.get(row),
                median.time(),
                forks.get(0).time(),
                forks.get(FORKS - 1).time(),
                median.after().bytes() / median.before().bytes());
    }

    /** Adds the median round of one more pair of JVMs to each row. */
    private static void measure(Map<String, List<Round>> rows, String other, String current) throws IOException {
        try (Fork before = new Fork(rows.keySet(), other);
                Fork after = new Fork(rows.keySet(), current)) {
            before.awaitScore();
            after.awaitScore();
            for (String row : rows.keySet()) {
                List<Round> rounds = new ArrayList<>();
                for (int i = 0; i < ROUNDS; i++) {
                    rounds.add(new Round(before.runRound(row), after.runRound(row)));
                }
                rows.get(row).add(median(rounds));
            }
        }
    }

    /** Sorts the list. */
    private static Round median(List<Round> rounds) {
        rounds.sort(Comparator.comparingDouble(Round::time));
        return rounds.get(rounds.size() / 2);
    }

    /** A JVM that runs {@link TimedWork}. Its first score is that of its warm-up. */
    private static final class Fork implements AutoCloseable {

        private final Process process;
        private final PrintStream commands;
        private final BufferedReader answers;

        Fork(Set<String> rows, String classPath) throws IOException {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            process = new ProcessBuilder(
                            java,
                            "-Xms1g",
                            "-Xmx1g",
                            "-XX:+AlwaysPreTouch",
                            "-cp",
                            classPath,
                            TimedWork.class.getName(),
                            String.join(",", rows))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            commands = new PrintStream(process.getOutputStream(), true);
            answers = process.inputReader();
        }

        Scores.Score runRound(String row) throws IOException {
            commands.println(row);
            return awaitScore();
        }

        Scores.Score awaitScore() throws IOException {
            for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                String[] words = line.split(" ");
                if (words[0].equals(TimedWork.SCORE)) {
                    return new Scores.Score(Double.parseDouble(words[1]), Double.parseDouble(words[2]));
                }
            }
            throw new IOException("The fork ended early");
        }

        @Override
        public void close() {
            process.destroy();
        }
    }
}
