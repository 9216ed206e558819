package io.github.formdiva.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.openjdk.jmh.runner.RunnerException;

/** Measures, and prints each ratio beside its target. The argument may name parts, as in {@code render,request}. */
public final class Report {

    private final StringBuilder ratios = new StringBuilder("| Work | Ratio | Target | |\n|---|---|---|---|\n");
    private final StringBuilder figures = new StringBuilder("| Benchmark | µs | Bytes allocated |\n|---|---|---|\n");

    private Report() {}

    public static void main(String[] args) throws IOException, RunnerException {
        Predicate<String> wanted = part -> args.length == 0 || args[0].equals("true") || args[0].contains(part);
        Report report = new Report();
        if (wanted.test("render") || wanted.test("request")) {
            Scores render = report.record(new Scores(RenderBenchmark.class, 2));
            report.rendering(render);
            if (wanted.test("request")) {
                report.requests(report.record(new Scores(RequestBenchmark.class, 2)), render.get("limit-signup"));
            }
        }
        if (wanted.test("scale")) {
            report.scaling(report.record(new Scores(ScaleBenchmark.class, 1)));
        }
        if (wanted.test("startup")) {
            report.startup("with JPA", WholeApplication.startup(true));
            report.startup("without JPA", WholeApplication.startup(false));
        }
        if (wanted.test("page")) {
            double diva = WholeApplication.throughput("diva");
            double thymeleaf = WholeApplication.throughput("thymeleaf");
            report.row(
                    "Pages a second, Diva to th:field (%.0f, %.0f)".formatted(diva, thymeleaf),
                    diva / thymeleaf,
                    "",
                    "");
        }
        String text = report.ratios + "\n" + report.figures;
        System.out.println("\n" + text);
        Files.writeString(Path.of("target", "results.md"), text);
    }

    private Scores record(Scores scores) {
        scores.all()
                .forEach((name, score) -> figures.append(
                        String.format(Locale.ROOT, "| %s | %.2f | %.0f |%n", name, score.micros(), score.bytes())));
        return scores;
    }

    private void rendering(Scores scores) {
        for (String size : List.of("small", "signup")) {
            for (String data : List.of("bean", "record", "entity")) {
                atMost(
                        data + ", " + size + ": time to the limit's",
                        scores.time(data + "-" + size, "limit-" + size),
                        1.5);
                atMost(
                        data + ", " + size + ": allocation to the limit's",
                        scores.memory(data + "-" + size, "limit-" + size),
                        1.3);
            }
            String diva = "bean-" + size;
            atLeast(
                    size + ": faster of jte and HtmlFlow to Diva",
                    Math.min(scores.time("jte-" + size, diva), scores.time("htmlflow-" + size, diva)),
                    size.equals("small") ? 1 : 7);
            atLeast(size + ": Thymeleaf to Diva", scores.time("thymeleaf-" + size, diva), 75);
            row(size + ": FreeMarker to Diva", scores.time("freemarker-" + size, diva), "", "");
        }
        row("Text outside Latin-1: time to the limit's", scores.time("bean-wide", "limit-wide"), "", "");
        atMost("Options in the call, to jte", scores.time("call-signup", "jte-signup"), 1);
    }

    private void requests(Scores scores, Scores.Score limit) {
        atMost(
                "Failed submission shown, to the limit",
                scores.get("showSubmission").micros() / limit.micros(),
                3);
        atMost(
                "BindingResult shown, to the limit",
                scores.get("showBindingResult").micros() / limit.micros(),
                3);
        atLeast("Valid post: WebDataBinder to Diva", scores.time("springValid", "divaValid"), 2);
        atLeast("Invalid post: WebDataBinder to Diva", scores.time("springInvalid", "divaInvalid"), 2);
    }

    private void startup(String application, double[] millis) {
        atMost(
                "Startup %s: 200 forms to none (%.0f ms, %.0f ms)".formatted(application, millis[1], millis[0]),
                millis[1] / millis[0],
                1.15);
    }

    private void scaling(Scores scores) {
        scores.all().keySet().stream().filter(name -> name.endsWith("-1")).forEach(base -> {
            String work = "10 times the size, " + base.substring(0, base.length() - 2);
            atMost(work + ": time", scores.time(base + "0", base), 12);
            atMost(work + ": allocation", scores.memory(base + "0", base), 12);
        });
    }

    private void atMost(String work, double ratio, double target) {
        row(work, ratio, "at most " + target, ratio <= target ? "met" : "missed");
    }

    private void atLeast(String work, double ratio, double target) {
        row(work, ratio, "at least " + target, ratio >= target ? "met" : "missed");
    }

    private void row(String work, double ratio, String target, String verdict) {
        ratios.append(String.format(Locale.ROOT, "| %s | %.2f | %s | %s |%n", work, ratio, target, verdict));
    }
}
