package io.github.formdiva.benchmark;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The same work at one size and at ten times that size. */
@Fork(1)
@Warmup(iterations = 6, time = 1)
public class ScaleBenchmark {

    @State(Scope.Thread)
    public static class File {

        @Param({"fields-1", "fields-10", "options-1", "options-10", "forms-1", "forms-10"})
        public String pair;

        Resource file;

        @Setup
        public void setUp() {
            file = file(pair);
        }
    }

    @State(Scope.Thread)
    public static class Loaded {

        @Param({"fields-1", "fields-10", "options-1", "options-10"})
        public String pair;

        FormDiva form;
        Map<String, String> data;

        @Setup
        public void setUp() {
            form = DivaForms.load(file(pair)).get("f0");
            data = pair.startsWith("fields")
                    ? Generated.values(20 * factor(pair))
                    : Map.of("pick", Generated.name(123));
        }
    }

    @State(Scope.Thread)
    public static class Posting {

        ConfigurableApplicationContext context;
        FormHelper forms;

        @Setup
        public void setUp(Loaded loaded) {
            context = BenchmarkApplication.start(Workload.named("small"));
            forms = context.getBean(FormHelper.class);
            MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
            request.setParameters(loaded.data);
            RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
        }

        @TearDown
        public void tearDown() {
            context.close();
        }
    }

    private static int factor(String pair) {
        return Integer.parseInt(pair.split("-")[1]);
    }

    private static Resource file(String pair) {
        String yaml = switch (pair.split("-")[0]) {
            case "fields" -> Generated.forms(1, 20 * factor(pair));
            case "options" -> Generated.options(250 * factor(pair));
            default -> Generated.forms(20 * factor(pair), 20);
        };
        return new ByteArrayResource(yaml.getBytes(StandardCharsets.UTF_8));
    }

    @Benchmark
    @Warmup(iterations = 12, time = 1)
    public DivaForms load(File state) {
        return DivaForms.load(state.file);
    }

    @Benchmark
    public String generate(Loaded state) {
        return state.form.generate(state.data).html();
    }

    @Benchmark
    public Object bind(Loaded state, Posting posting) {
        return posting.forms.bind(state.form, new HashMap<String, Object>()).apply();
    }
}
