package io.github.formdiva.sample.browser;

import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the programs that browser tests need. */
public final class Programs {

    private Programs() {}

    /** Skips the test without it, or fails it where {@code diva.browser.required} is set. */
    public static File require(String... names) {
        Optional<File> program = onPath(names);
        String reason = names[0] + " is not on the PATH";
        if (program.isEmpty() && Boolean.getBoolean("diva.browser.required")) {
            throw new IllegalStateException("diva.browser.required is set, but " + reason);
        } else if (program.isEmpty()) {
            System.err.println("Skipped a browser test: " + reason);
        }
        return program.orElseGet(() -> Assumptions.abort(reason));
    }

    static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names)
                        .flatMap(name -> Stream.of(new File(folder, name), new File(folder, name + ".exe"))))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }
}
