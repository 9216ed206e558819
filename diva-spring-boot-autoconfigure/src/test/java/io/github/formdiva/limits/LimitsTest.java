package io.github.formdiva.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs every case in one other JVM, whose heap is small. The timeout is there only to end a case that hangs. */
class LimitsTest {

    @TestFactory
    Stream<DynamicTest> withASmallHeap(@TempDir Path folder) throws Exception {
        Path log = folder.resolve("cases.log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LimitsTest.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            child.waitFor(5, TimeUnit.MINUTES);
        } finally {
            child.destroyForcibly().waitFor();
        }
        String output = Files.readString(log);
        return cases().stream()
                .map(Method::getName)
                .map(name -> dynamicTest(name, () -> assertThat(output).contains("Passed " + name + " in ")));
    }

    private static List<Method> cases() {
        return Stream.of(DefinitionCases.class, PostCases.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> !Modifier.isPrivate(method.getModifiers()) && !method.isSynthetic())
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    public static void main(String[] args) throws IllegalAccessException {
        for (Method method : cases()) {
            long start = System.nanoTime();
            try {
                method.invoke(null);
                System.out.printf("Passed %s in %d ms%n", method.getName(), (System.nanoTime() - start) / 1_000_000);
            } catch (InvocationTargetException e) {
                System.out.printf("Failed %s: %.600s%n", method.getName(), e.getCause());
                Stream.of(e.getCause().getStackTrace()).limit(25).forEach(frame -> System.out.println("  at " + frame));
            }
        }
    }
}
