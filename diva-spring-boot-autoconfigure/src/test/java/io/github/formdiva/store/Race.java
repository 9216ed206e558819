package io.github.formdiva.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Starts several calls at the same moment. */
final class Race {

    private Race() {}

    static <T> List<T> run(int count, IntFunction<Callable<T>> racer) {
        var start = new CyclicBarrier(count);
        var threads = Executors.newFixedThreadPool(count);
        try {
            var results = new ArrayList<T>();
            var racers = IntStream.range(0, count).mapToObj(racer).<Callable<T>>map(call -> () -> {
                start.await();
                return call.call();
            });
            for (var future : threads.invokeAll(racers.toList())) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            threads.shutdown();
        }
    }
}
