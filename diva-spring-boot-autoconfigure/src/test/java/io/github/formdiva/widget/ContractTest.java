package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.parseXml;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Widget;
import io.github.formdiva.html.Html;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.web.servlet.ViewResolver;

/** What holds for every type. A new type needs an {@link Example}. */
class ContractTest {

    private static final String TAG = "<x-evil onx=1>";
    private static final String HOSTILE = "a\"'></textarea></option>&lt;" + TAG + "]]><!--z";
    private static final List<String> THEMES = List.of("plain", "bootstrap5");

    @AutoClose
    static TestApplication html;

    @AutoClose
    static TestApplication xhtml;

    @BeforeAll
    static void start(@TempDir Path root) throws IOException {
        Files.writeString(root.resolve("demo.csv"), "Article,Note\n1," + TAG + " & more\n");
        ViewResolver views = (name, locale) -> (model, request, response) ->
                response.getWriter().write("<p>" + Html.escape(String.valueOf(model.get("value"))) + "</p>");
        var rooted = "diva.file-view.root=" + root;
        html = new TestApplication(Map.of("views", views), rooted);
        xhtml = new TestApplication(Map.of("views", views), rooted, "diva.content-type=application/xhtml+xml");
    }

    static List<Example> examples() {
        return Example.all();
    }

    /** The form blank, filled, with an error, and as a read-only page. */
    private static List<RenderedForm> states(TestApplication application, FormDiva form, Example example, String text) {
        var data = example.data(text);
        return List.of(
                application.call(forms -> forms.generate(form)),
                application.call(forms -> forms.generate(form, data)),
                application.rejected(form, data, text),
                application.call(forms -> forms.display(form, data)));
    }

    /** Every state in every theme, whole and piece by piece. */
    private static List<String> pages(TestApplication application, Example example, String text, String prefix) {
        return THEMES.stream()
                .flatMap(theme ->
                        states(application, example.toForm(theme, text).withPrefix(prefix), example, text).stream())
                .flatMap(form -> Stream.of(form.html(), pieces(form)))
                .toList();
    }

    private static String pieces(RenderedForm form) {
        return form.fields().stream()
                .map(field -> field.label() + field.commentHtml() + field.errorsHtml() + field.input())
                .collect(Collectors.joining("", form.errorSummary(), form.hidden()));
    }

    private static List<String> shape(String page) {
        return select(page, "*").stream()
                .map(element -> element.tagName()
                        + element.attributes().asList().stream()
                                .map(Map.Entry::getKey)
                                .toList())
                .toList();
    }

    /** The page's text and the values of its attributes. */
    private static String words(Object page) {
        return select(page, "*").stream()
                .flatMap(element -> element.attributes().asList().stream().map(Map.Entry::getValue))
                .collect(Collectors.joining(" ", parse(page).wholeText(), ""));
    }

    @Test
    void everyTypeHasAnExample() {
        assertThat(examples())
                .extracting(Example::type)
                .hasSameElementsAs(html.widgets().stream().map(Widget::type).toList());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void hostileTextStaysText(Example example) {
        var pages = pages(html, example, HOSTILE, "");
        assertThat(pages.stream().map(ContractTest::shape).toList())
                .isEqualTo(pages(html, example, "harmless", "").stream()
                        .map(ContractTest::shape)
                        .toList());
        assertThat(words(pages.get(0))).contains(HOSTILE);
        assertThat(pages).noneMatch(page -> page.contains(TAG) || page.contains("s3cret"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void xhtmlIsXml(Example example) {
        assertThat(pages(xhtml, example, HOSTILE, "p"))
                .allSatisfy(page -> assertThat(
                                parseXml(page).getElementsByTagName("x-evil").getLength())
                        .isZero());
    }

    @ParameterizedTest
    @MethodSource("examples")
    void twoOnAPageShareNoIdAndEachReferenceFindsItsOwn(Example example) {
        var first = pages(html, example, HOSTILE, "p");
        var second = pages(html, example, HOSTILE, "q");
        for (int i = 0; i < first.size(); i++) {
            assertThat(select(first.get(i) + second.get(i), "[id]").eachAttr("id"))
                    .as(first.get(i))
                    .doesNotHaveDuplicates()
                    .noneMatch(id -> id.contains(" "));
            var page = parse(first.get(i));
            var references = Stream.of("for", "aria-describedby", "aria-labelledby", "aria-controls")
                    .flatMap(name -> page.select("*").eachAttr(name).stream())
                    .flatMap(ids -> Arrays.stream(ids.split(" ")));
            assertThat(references)
                    .as(first.get(i))
                    .isSubsetOf(page.select("[id]").eachAttr("id"));
            assertThat(page.select(":is(input, select, textarea)[name]").eachAttr("name"))
                    .allMatch(name -> name.matches("_?p\\..+"));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyControlHasANameAndNothingIsInline(Example example) {
        for (var markup : pages(html, example, "harmless", "")) {
            var page = parse(markup);
            var labelled = page.select("label").eachAttr("for");
            var controls = page.select("input, select, textarea")
                    .not("[type=hidden], [type=submit], [type=reset], [type=button], [alt], [aria-label]");
            assertThat(controls).as(markup).allMatch(control -> labelled.contains(control.id()));
            assertThat(page.select("script, style, [style], [^on]")).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theReadOnlyPageShowsTheValueAndNoControl(Example example) {
        var page = html.call(forms -> forms.display(example.toForm("plain", "Caption"), example.data("Value")));
        assertThat(select(page, "input, select, textarea, button")).isEmpty();
        if (example.displayed() == null) {
            assertThat(page.field("f").html()).isEmpty();
        } else {
            assertThat(words(page.field("f").input()))
                    .contains(example.displayed().replace("TEXT", "Value"));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void postingItUntouchedChangesNothing(Example example) {
        for (var theme : THEMES) {
            var form = example.toForm(theme, HOSTILE).withPrefix("p");
            var stored = example.data(HOSTILE);
            var post = PostedForm.of(html.<RenderedForm>call(forms -> forms.generate(form, stored)))
                    .request();
            var submission = html.call(post, Locale.ENGLISH, forms -> forms.bind(form, stored));
            assertThat(submission.errors().getAllErrors()).isEmpty();
            assertThat(submission.changed()).isEmpty();
            assertThat(submission.apply()).isEqualTo(example.data(HOSTILE));
        }
    }
}
