package io.github.formdiva.autoconfigure;

import io.github.formdiva.yaml.FormLocations;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;

/**
 * Reads the form files on a thread of its own while Spring parses the configuration classes. It only saves time: a file
 * that it has not read as it is now, for whatever reason, is read when it is needed.
 */
final class FormReadAhead implements ApplicationContextInitializer<ConfigurableApplicationContext> {

    private static final String BEAN_NAME = "divaReadAhead";

    /** Other protocols may need beans. */
    private static final Pattern LOCAL = Pattern.compile("(optional:)?(classpath\\*?:.*|file:.*|[^:]*)");

    /** The thread and what it reads. The map may be touched only when the thread has ended. */
    private record Reading(Thread thread, Map<Version, Declarations> files) {}

    private record Version(Resource file, long modified, long length) {

        static Version of(Resource file) throws IOException {
            return new Version(file, file.lastModified(), file.contentLength());
        }
    }

    @Override
    public void initialize(ConfigurableApplicationContext context) {
        List<Resource> files = localFiles(context);
        if (!files.isEmpty() && !context.getBeanFactory().containsSingleton(BEAN_NAME)) {
            Map<Version, Declarations> read = new HashMap<>();
            Thread thread = new Thread(() -> readAll(files, read), "diva-read-ahead");
            thread.setDaemon(true);
            context.getBeanFactory().registerSingleton(BEAN_NAME, new Reading(thread, read));
            thread.start();
        }
    }

    private static List<Resource> localFiles(ApplicationContext context) {
        try {
            List<String> locations = Declarations.locations(context);
            boolean isLocal = locations == null || locations.stream().allMatch(LOCAL.asMatchPredicate());
            return isLocal ? FormLocations.find(context, locations, reportedLater -> {}) : List.of();
        } catch (RuntimeException notKnownYet) {
            return List.of();
        }
    }

    private static void readAll(List<Resource> files, Map<Version, Declarations> read) {
        try {
            for (Resource file : files) {
                read.put(Version.of(file), Declarations.of(file));
            }
        } catch (IOException | RuntimeException reportedLater) {
            // The application's own thread meets it again.
        }
    }

    /** Waits for the thread, and gives a reader of files that uses its results. */
    static Function<Resource, Declarations> finish(ApplicationContext context) {
        Map<Version, Declarations> read = take(context);
        return file -> {
            try {
                Declarations known = read.isEmpty() ? null : read.get(Version.of(file));
                return known != null ? known : Declarations.of(file);
            } catch (IOException e) {
                return Declarations.of(file);
            }
        };
    }

    private static Map<Version, Declarations> take(ApplicationContext context) {
        if (!context.containsLocalBean(BEAN_NAME)) {
            return Map.of();
        }
        Reading reading = context.getBean(BEAN_NAME, Reading.class);
        try {
            reading.thread().join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Map.of();
        }
        Map<Version, Declarations> read = Map.copyOf(reading.files());
        reading.files().clear();
        return read;
    }
}
