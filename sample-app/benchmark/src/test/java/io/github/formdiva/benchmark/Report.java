package io.github.formdiva.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Measures, and prints the tables of {@code docs/performance.md}. The argument may name parts, as in {@code render,rows}. */
public final class Report {

    private static final List<String> PARTS = List.of("render", "request", "rows", "scale", "startup", "page");

    private final StringBuilder text = new StringBuilder();

    private Report() {}

    public static void main(String[] args) throws IOException, RunnerException {
        List<String> parts = args.length == 0 || args[0].equals("true") ? PARTS : List.of(args[0].split(",", -1));
        if (!PARTS.containsAll(parts)) {
            throw new IllegalArgumentException("The parts are " + PARTS + ", but these were asked for: " + parts);
        }
        Report report = new Report();
        for (String part : parts) {
            switch (part) {
                case "render" -> report.rendering(new Scores(RenderBenchmark.class));
                case "request" -> report.requests(new Scores(RequestBenchmark.class));
                case "rows" -> report.rows();
                case "scale" -> report.scaling(new Scores(ScaleBenchmark.class));
                case "startup" -> report.startup();
                default -> report.pages();
            }
            // After each part, so that a run that is cut short keeps what it has.
            Files.writeString(Path.of("target", "results.md"), report.text);
        }
        System.out.println(report.text);
    }

    private void rendering(Scores scores) {
        table("Rendering, in µs", "small", "signup");
        bothSizes("Hand-written Java", "limit", scores);
        bothSizes("**Diva**: `generate(bean).html()`", "bean", scores);
        bothSizes("Diva, from a record", "record", scores);
        bothSizes("Diva, from an entity", "entity", scores);
        Renderers.THEMES.forEach(theme -> bothSizes("Diva, with the theme `" + theme + "`", theme, scores));
        row("Diva, with the options in the call", "", scores.get("call-signup").micros());
        row("Diva, with text outside Latin-1", "", scores.get("bean-wide").micros());
        row("Hand-written Java, with that text", "", scores.get("limit-wide").micros());
        bothSizes("HtmlFlow 5.0", "htmlflow", scores);
        bothSizes("jte 3.2", "jte", scores);
        bothSizes("FreeMarker", "freemarker", scores);
        bothSizes("Thymeleaf", "thymeleaf", scores);
        table("Rendering, in KB allocated", "small", "signup");
        row("Hand-written Java", kilobytes(scores.get("limit-small")), kilobytes(scores.get("limit-signup")));
        row("Diva", kilobytes(scores.get("bean-small")), kilobytes(scores.get("bean-signup")));
    }

    private void bothSizes(String title, String renderer, Scores scores) {
        row(
                title,
                scores.get(renderer + "-small").micros(),
                scores.get(renderer + "-signup").micros());
    }

    private void requests(Scores scores) {
        table("In a request", "µs", "KB allocated");
        request("Binding a valid post", scores.get("divaValid"));
        request("The same with `WebDataBinder`", scores.get("springValid"));
        request("Binding an invalid post", scores.get("divaInvalid"));
        request("The same with `WebDataBinder`", scores.get("springInvalid"));
        request("Showing a failed post: `Submission`", scores.get("showSubmission"));
        request("Showing a failed post: `BindingResult`", scores.get("showBindingResult"));
    }

    private void request(String title, Scores.Score score) {
        row(title, score.micros(), kilobytes(score));
    }

    private void rows() {
        table("JPA rows", "Statements", "ms", "KB allocated");
        try (StoredRows invoices = new StoredRows()) {
            Map<String, StoredRows.Result> results = invoices.measure(Duration.ofSeconds(35), Duration.ofSeconds(10));
            for (String work : List.of("show", "bind")) {
                for (int rows : List.of(StoredRows.FEW, StoredRows.MANY)) {
                    StoredRows.Result result = results.get(work + "-" + rows);
                    String title = (work.equals("show") ? "Showing " : "Binding ") + rows;
                    row(title, result.statements(), result.score().micros() / 1_000, kilobytes(result.score()));
                }
            }
        }
    }

    private void scaling(Scores scores) {
        table("Time; allocation", "Loading", "Rendering", "Binding");
        row(
                "200 fields to 20",
                tenfold(scores, "load-fields"),
                tenfold(scores, "generate-fields"),
                tenfold(scores, "bind-fields"));
        row(
                "2,500 options to 250",
                tenfold(scores, "load-options"),
                tenfold(scores, "generate-options"),
                tenfold(scores, "bind-options"));
        row("200 forms to 20", tenfold(scores, "load-forms"), "", "");
    }

    private static String tenfold(Scores scores, String work) {
        return String.format(
                Locale.ROOT,
                "%.1f; %.1f",
                scores.time(work + "-10", work + "-1"),
                scores.memory(work + "-10", work + "-1"));
    }

    private void startup() throws IOException {
        table("Startup, in seconds", "No forms", "200 forms of 20 fields", "Added");
        for (boolean database : List.of(true, false)) {
            double[] millis = WholeApplication.startup(database);
            String added = Math.round(100 * (millis[1] / millis[0] - 1)) + "%";
            row(database ? "With JPA" : "Without JPA", millis[0] / 1_000, millis[1] / 1_000, added);
        }
    }

    private void pages() throws IOException {
        table("A whole page", "Requests a second");
        row("Diva", WholeApplication.throughput("diva"));
        row("`th:field`", WholeApplication.throughput("thymeleaf"));
    }

    private static double kilobytes(Scores.Score score) {
        return score.bytes() / 1_000;
    }

    private void table(String... headings) {
        text.append('\n');
        row((Object[]) headings);
        text.append("|---".repeat(headings.length)).append("|\n");
    }

    /** Numbers get about three digits. */
    private void row(Object... cells) {
        for (Object cell : cells) {
            Object shown = cell instanceof Double number
                    ? String.format(Locale.ROOT, number < 10 ? "%.2f" : number < 100 ? "%.1f" : "%,.0f", number)
                    : cell;
            text.append("| ").append(shown).append(shown.equals("") ? "" : " ");
        }
        text.append("|\n");
    }
}
