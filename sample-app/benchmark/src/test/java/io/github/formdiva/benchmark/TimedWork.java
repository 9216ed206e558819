package io.github.formdiva.benchmark;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** One side of a {@link JarComparison}: warms rows up, and then runs each that it is told to. */
public final class TimedWork {

    static final String SCORE = "score";

    /** The rows of a group share a JVM, as they would in an application. */
    static final List<List<String>> GROUPS = List.of(
            List.of("bean-small", "record-small", "entity-small", "bean-signup", "call-signup"),
            List.of("showSubmission", "showBindingResult", "divaValid", "divaInvalid"));

    private static final int BATCH = 100;
    private static final int ROUND_MILLIS = 40;
    private static final int QUIET_COMPILER_MILLIS = 10;

    /** Keeps the compiler from dropping the work. */
    static volatile Object result;

    private TimedWork() {}

    public static void main(String[] args) throws IOException {
        Supplier<RequestBenchmark> requests = SingletonSupplier.of(() -> {
            RequestBenchmark started = new RequestBenchmark();
            started.setUp();
            return started;
        });
        Map<String, Supplier<?>> work = new LinkedHashMap<>();
        String[] rows = args[0].split(",", -1);
        for (String row : rows) {
            work.put(row, row.contains("-") ? RenderBenchmark.renderer(row) : request(row, requests.get()));
        }
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        for (int quietSeconds = 0; quietSeconds < 2; ) {
            long before = compiler.getTotalCompilationTime();
            work.values().forEach(row -> run(row, 1_000 / work.size()));
            quietSeconds = compiler.getTotalCompilationTime() - before < QUIET_COMPILER_MILLIS ? quietSeconds + 1 : 0;
        }
        System.out.println(run(work.get(rows[0]), 1));
        for (Scanner commands = new Scanner(System.in); commands.hasNext(); ) {
            System.out.println(run(work.get(commands.next()), ROUND_MILLIS));
        }
    }

    private static Supplier<?> request(String row, RequestBenchmark requests) {
        return switch (row) {
            case "showSubmission" -> requests::showSubmission;
            case "showBindingResult" -> requests::showBindingResult;
            case "divaValid" -> requests::divaValid;
            default -> requests::divaInvalid;
        };
    }

    private static String run(Supplier<?> work, int millis) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        double calls = 0;
        while (System.nanoTime() - start < millis * 1_000_000L) {
            for (int i = 0; i < BATCH; i++) {
                result = work.get();
            }
            calls += BATCH;
        }
        double micros = (System.nanoTime() - start) / calls / 1_000;
        return SCORE + " " + micros + " " + (threads.getCurrentThreadAllocatedBytes() - allocated) / calls;
    }
}
