package io.github.formdiva.benchmark;

import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Rendering without a request. Each pair is a renderer and a workload. */
public class RenderBenchmark {

    @State(Scope.Thread)
    public static class Compiled {

        @Param({
            "limit-small",
            "bean-small",
            "record-small",
            "entity-small",
            "jte-small",
            "htmlflow-small",
            "limit-signup",
            "bean-signup",
            "record-signup",
            "entity-signup",
            "call-signup",
            "jte-signup",
            "htmlflow-signup",
            "limit-wide",
            "bean-wide"
        })
        public String pair;

        Supplier<String> renderer;

        @Setup
        public void setUp() throws IOException {
            renderer = renderer(pair);
        }
    }

    @State(Scope.Thread)
    public static class Interpreted {

        @Param({"freemarker-small", "thymeleaf-small", "freemarker-signup", "thymeleaf-signup"})
        public String pair;

        Supplier<String> renderer;

        @Setup
        public void setUp() throws IOException {
            renderer = renderer(pair);
        }
    }

    @State(Scope.Thread)
    public static class Themed {

        @Param({
            "bootstrap5-small",
            "bootstrap5-horizontal-small",
            "daisyui-small",
            "diva-small",
            "bootstrap5-signup",
            "bootstrap5-horizontal-signup",
            "daisyui-signup",
            "diva-signup"
        })
        public String pair;

        Supplier<String> renderer;

        @Setup
        public void setUp() throws IOException {
            renderer = renderer(pair);
        }
    }

    static Supplier<String> renderer(String pair) throws IOException {
        int hyphen = pair.lastIndexOf('-');
        return Renderers.named(pair.substring(0, hyphen), Workload.named(pair.substring(hyphen + 1)));
    }

    @Benchmark
    @Fork(1)
    @Warmup(iterations = 3, time = 1)
    public String theme(Themed state) {
        return state.renderer.get();
    }

    @Benchmark
    @Fork(2)
    @Warmup(iterations = 3, time = 1)
    public String render(Compiled state) {
        return state.renderer.get();
    }

    @Benchmark
    @Fork(1)
    @Warmup(iterations = 20, time = 1)
    public String interpret(Interpreted state) {
        return state.renderer.get();
    }
}
