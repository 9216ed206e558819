package io.github.formdiva.bind.write;

import io.github.formdiva.value.language.Instantiator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Tells the developer what threw in one dry run. It leaves out the messages, which may quote a password. */
final class RefusalLog {

    private static final Log LOG = LogFactory.getLog(DryRun.class);
    private static final int MAX_CAUSES = 4;
    private static final int MAX_FRAMES = 6;

    /** Each line once, however many rows fail alike, with whether it is a warning. */
    private final Map<String, Boolean> lines = new LinkedHashMap<>();

    void add(String what, RuntimeException thrown, boolean isWarning) {
        if (isWarning || LOG.isDebugEnabled()) {
            lines.merge(what + describe(thrown), isWarning, Boolean::logicalOr);
        }
    }

    void write(String form) {
        lines.forEach((line, isWarning) -> {
            if (isWarning) {
                LOG.warn("Form " + form + ": " + line);
            } else {
                LOG.debug("Form " + form + ": " + line);
            }
        });
    }

    private static String describe(RuntimeException thrown) {
        if (thrown instanceof Instantiator.MissingArgumentException) {
            return " cannot be called: " + thrown.getMessage();
        }
        return Stream.<Throwable>iterate(thrown, cause -> cause != null, Throwable::getCause)
                .limit(MAX_CAUSES)
                .map(cause -> cause.getClass().getName() + place(cause))
                .collect(Collectors.joining(", caused by ", " threw ", ""));
    }

    /** The calls since Diva's own, without those inside the JDK. */
    private static String place(Throwable thrown) {
        return Stream.of(thrown.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals("java.lang.reflect.Method")
                        && !frame.getClassName().equals("java.lang.reflect.Constructor"))
                .filter(frame -> !frame.getClassName().matches("(java|jdk|sun)\\..*"))
                .limit(MAX_FRAMES)
                .map(frame -> " at " + frame)
                .collect(Collectors.joining());
    }
}
