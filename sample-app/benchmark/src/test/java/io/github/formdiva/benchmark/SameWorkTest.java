package io.github.formdiva.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A ratio means something only when both sides do the same work. */
class SameWorkTest {

    @ParameterizedTest
    @ValueSource(strings = {"bean", "record", "call"})
    void divaGivesTheVeryTextOfTheLimit(String renderer) throws IOException {
        for (String name : List.of("small", "signup", "wide")) {
            Workload workload = Workload.named(name);
            assertThat(Renderers.named(renderer, workload).get()).isEqualTo(new HandWritten(workload).get());
        }
    }

    @Test
    void soDoesALoadedEntity() throws IOException {
        Workload workload = Workload.named("signup");
        assertThat(Renderers.named("entity", workload).get()).isEqualTo(new HandWritten(workload).get());
    }

    @ParameterizedTest
    @ValueSource(strings = {"jte", "htmlflow", "freemarker", "thymeleaf"})
    void peersGiveTheSameControlsValuesAndLabels(String renderer) throws IOException {
        for (String name : List.of("small", "signup")) {
            Workload workload = Workload.named(name);
            workload.signup().setName("\"><b>&amp;");
            List<String> expected = controls(new HandWritten(workload).get());
            assertThat(expected).hasSize(15 + workload.countries().size());
            assertThat(controls(Renderers.named(renderer, workload).get())).isEqualTo(expected);
        }
    }

    @Test
    void eachThemeGivesTheSameControlsInOtherMarkup() throws IOException {
        Workload workload = Workload.named("small");
        String plain = new HandWritten(workload).get();
        for (String theme : Renderers.THEMES) {
            String themed = Renderers.named(theme, workload).get();
            assertThat(themed).isNotEqualTo(plain);
            assertThat(Jsoup.parse(themed).select("[name]").eachAttr("name"))
                    .isEqualTo(Jsoup.parse(plain).select("[name]").eachAttr("name"));
        }
    }

    @Test
    void manyRowsAreAllShownAndWrittenWithTheStatementsOfFew() {
        try (StoredRows invoices = new StoredRows()) {
            var show = invoices.show(StoredRows.MANY);
            var bind = invoices.bind(StoredRows.MANY);

            assertThat(Jsoup.parse(show.get()).select("select option[selected]"))
                    .hasSize(StoredRows.MANY);
            assertThat(bind.get().lines).hasSize(StoredRows.MANY).allMatch(line -> line.quantity == 2);
            assertThat(invoices.statements(show))
                    .isPositive()
                    .isEqualTo(invoices.statements(invoices.show(StoredRows.FEW)));
            assertThat(invoices.statements(bind))
                    .isPositive()
                    .isEqualTo(invoices.statements(invoices.bind(StoredRows.FEW)));
        }
    }

    @Test
    void bothWholePagesHoldTheForm() throws IOException {
        Workload workload = Workload.named("signup");
        try (var context = BenchmarkApplication.start(workload, "--pages")) {
            for (String page : List.of("diva", "thymeleaf")) {
                var url = URI.create("http://127.0.0.1:"
                                + context.getEnvironment().getProperty("local.server.port") + "/" + page)
                        .toURL();
                assertThat(controls(Jsoup.parse(url, 60_000).html()))
                        .isEqualTo(controls(new HandWritten(workload).get()));
            }
        }
    }

    @Test
    void bothBindersAgree() {
        RequestBenchmark requests = new RequestBenchmark();
        requests.setUp();
        try {
            for (String page : List.of(requests.showSubmission(), requests.showBindingResult())) {
                assertThat(Jsoup.parse(page).select(".is-invalid").eachAttr("name"))
                        .containsExactly("name", "email", "age");
                assertThat(page).contains("Vollständiger Name");
            }
            assertThat(requests.springValid().hasErrors()).isFalse();
            assertThat(requests.divaValid())
                    .usingRecursiveComparison()
                    .isEqualTo(requests.springValid().getTarget());
            assertThat(requests.divaInvalid())
                    .isEqualTo(requests.springInvalid())
                    .isEqualTo(3);
        } finally {
            requests.tearDown();
        }
    }

    private static List<String> controls(String markup) {
        Document page = Jsoup.parse(markup);
        return page.select("input:not([type=hidden]), select, textarea, option:not([value=''])").stream()
                .map(control -> describe(control, page))
                .toList();
    }

    private static String describe(Element control, Document page) {
        String label = control.nameIs("option")
                ? control.text()
                : page.getElementsByAttributeValue("for", control.id()).text();
        // Spring's macro leaves a lone box without a value, so that the browser posts "on".
        String value =
                control.attr("name").equals("newsletter") ? "" : control.val().strip();
        return String.join(
                "|",
                control.tagName(),
                control.attr("type"),
                control.attr("name"),
                value,
                label,
                String.valueOf(control.hasAttr("checked") || control.hasAttr("selected")));
    }
}
