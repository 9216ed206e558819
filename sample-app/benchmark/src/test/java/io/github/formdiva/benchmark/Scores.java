package io.github.formdiva.benchmark;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The results of one JMH run, by method and parameter. */
final class Scores {

    private final Map<String, Score> byName = new LinkedHashMap<>();

    /** The median round, which a busy moment of the machine does not move. */
    record Score(double micros, double bytes) {}

    Scores(Class<?> benchmark) throws RunnerException {
        var options = new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(400))
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .build();
        for (RunResult result : new Runner(options).run()) {
            String pair = result.getParams().getParam("pair");
            String method = result.getPrimaryResult().getLabel();
            byName.put(
                    pair == null
                            ? method
                            : result.getParams().getBenchmark().startsWith(RenderBenchmark.class.getName())
                                    ? pair
                                    : method + "-" + pair,
                    new Score(
                            result.getPrimaryResult().getStatistics().getPercentile(50),
                            result.getSecondaryResults()
                                    .get("gc.alloc.rate.norm")
                                    .getScore()));
        }
    }

    Score get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    double time(String name, String base) {
        return get(name).micros() / get(base).micros();
    }

    double memory(String name, String base) {
        return get(name).bytes() / get(base).bytes();
    }
}
