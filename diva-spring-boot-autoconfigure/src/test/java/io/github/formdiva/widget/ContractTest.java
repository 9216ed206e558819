package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.parseXml;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Submission;
import io.github.formdiva.Theme;
import io.github.formdiva.Widget;
import io.github.formdiva.Widget.Trait;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.html.Html;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import io.github.formdiva.theme.Themes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.validation.FieldError;
import org.springframework.web.servlet.ViewResolver;

/** What holds for every type. A new type needs an {@link Example}, and a new input type {@link Edits} too. */
class ContractTest {

    private static final String TAG = "<x-evil onx=1>";
    private static final String HOSTILE = "a\"'></textarea></option>&lt;" + TAG + "]]><!--z";
    private static final List<String> THEMES = Themes.builtIn().map(Theme::name).toList();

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
            // The page's stamp is never posted.
            assertThat(page.select(":is(input, select, textarea)[name]:not([type=hidden][disabled])")
                            .eachAttr("name"))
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

    @Test
    void everyInputTypeHasEdits() {
        var inputs = typesOf(
                traits -> Stream.of(Trait.CONTENT, Trait.LAYOUT, Trait.BUTTON).noneMatch(traits::contains));
        assertThat(Edits.valid()).extracting(valid -> typeOf(valid.input())).hasSameElementsAs(inputs);
        assertThat(Edits.invalid())
                .extracting(invalid -> typeOf(invalid.input()))
                .hasSameElementsAs(inputs);
        assertThat(Edits.buttons())
                .extracting(button -> typeOf(button.input()))
                .hasSameElementsAs(typesOf(traits -> traits.contains(Trait.BUTTON)));
    }

    /** Two widgets are called "checkbox", and only their options tell them apart. */
    private static List<String> typesOf(Predicate<Set<Trait>> wanted) {
        return html.widgets().stream()
                .filter(widget -> wanted.test(widget.traits()))
                .map(widget -> widget.type() + (widget.traits().contains(Trait.OPTIONS) ? " with options" : ""))
                .toList();
    }

    private static String typeOf(Edits.Input input) {
        return input.type() + (input.keys().contains("values:") ? " with options" : "");
    }

    static Stream<Arguments> validEdits() {
        return inEveryForm(Edits.valid());
    }

    static Stream<Arguments> invalidEdits() {
        return inEveryForm(Edits.invalid());
    }

    static Stream<Arguments> buttons() {
        return inEveryForm(Edits.buttons());
    }

    private static Stream<Arguments> inEveryForm(List<?> edits) {
        return edits.stream()
                .flatMap(edit -> THEMES.stream()
                        .flatMap(theme -> Stream.of("", "p").map(prefix -> Arguments.of(edit, theme, prefix))));
    }

    @ParameterizedTest
    @MethodSource("validEdits")
    void aChangedValueIsApplied(Edits.Valid valid, String theme, String prefix) {
        var stored = dataOf(valid.input());
        var submission = submit(valid.input(), valid.edit(), stored, theme, prefix);

        assertThat(submission.errors().getAllErrors()).isEmpty();
        assertThat(submission.changed()).containsExactly("f");
        assertThat(stored).isEqualTo(dataOf(valid.input()));
        var applied = submission.apply();
        assertThat(applied).containsOnlyKeys("f", "other").containsEntry("other", "kept");
        assertThat(applied.get("f")).isEqualTo(valid.value());
    }

    @ParameterizedTest
    @MethodSource("invalidEdits")
    void anInvalidValueIsReportedAndShownAgain(Edits.Invalid invalid, String theme, String prefix) {
        var stored = dataOf(invalid.input());
        Edits.Edit edit = (page, name) -> invalid.edit().accept(page.type(named(prefix, "other"), "typed"), name);
        var submission = submit(invalid.input(), edit, stored, theme, prefix);

        assertThat(submission.isValid()).isFalse();
        assertThat(submission.errors().getAllErrors()).hasSize(1);
        FieldError error = submission.errors().getFieldErrors().get(0);
        assertThat(error.getField()).isEqualTo(invalid.field());
        assertThat(error.getCode()).isEqualTo(invalid.code());
        assertThatThrownBy(submission::apply).isInstanceOf(UsageException.class);
        assertThat(stored).usingRecursiveComparison().isEqualTo(dataOf(invalid.input()));

        var markup = submission.form().html();
        var page = parse(markup);
        assertThat(page.select("[data-diva-summary]").text()).contains(error.getDefaultMessage());
        if (!invalid.input().type().equals("hidden")) {
            assertThat(page.select("[id$=-errors]").eachText()).containsExactly("Error: " + error.getDefaultMessage());
        }
        assertThat(valuesIn(page, named(prefix, invalid.field()))).isEqualTo(invalid.shown());
        assertThat(valuesIn(page, named(prefix, "other"))).containsExactly("typed");
        assertThat(markup).doesNotContain(Edits.SECRET);
    }

    @ParameterizedTest
    @MethodSource("buttons")
    void aButtonHasItsValueOnlyWhenPressedAndIsNeverStored(Edits.Valid button, String theme, String prefix) {
        var input = button.input();
        assertThat(submit(input, (page, name) -> {}, dataOf(input), theme, prefix)
                        .value("f"))
                .isNull();

        var submission = submit(input, button.edit(), dataOf(input), theme, prefix);
        assertThat(submission.value("f")).isEqualTo(button.value());
        assertThat(submission.changed()).isEmpty();
        assertThat(submission.apply()).isEqualTo(dataOf(input));
    }

    /** Renders the form, edits the page and binds what a browser would post. */
    private static Submission<Map<String, Object>> submit(
            Edits.Input input, Edits.Edit edit, Map<String, Object> stored, String theme, String prefix) {
        var form = Definitions.form("theme: %s\nfields: [{name: f, type: %s, %s}, other]"
                        .formatted(theme, input.type(), input.keys()))
                .withPrefix(prefix);
        var page = PostedForm.of(html.<RenderedForm>call(forms -> forms.generate(form, stored)));
        edit.accept(page, named(prefix, "f"));
        return html.call(page.request(), Locale.ENGLISH, forms -> forms.bind(form, stored));
    }

    private static Map<String, Object> dataOf(Edits.Input input) {
        var data = new HashMap<String, Object>(Map.of("other", "kept"));
        if (input.stored() != null) {
            data.put("f", copyOf(input.stored()));
        }
        return data;
    }

    /** A deep copy that can be changed, so that a write to the stored data shows in a comparison. */
    private static Object copyOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ContractTest::copyOf).collect(Collectors.toCollection(ArrayList::new));
        }
        return value instanceof Map<?, ?> map ? new HashMap<>(map) : value;
    }

    private static String named(String prefix, String name) {
        return prefix.isEmpty() ? name : prefix + "." + name;
    }

    /** The non-empty values that are typed or chosen in the controls of that name. */
    private static List<String> valuesIn(Element page, String name) {
        var controls = page.getElementsByAttributeValue("name", name);
        assertThat(controls).as("the controls named %s", name).isNotEmpty();
        return controls.select("input:not([type=checkbox], [type=radio]), textarea, [checked], [selected]").stream()
                .map(Element::val)
                .filter(value -> !value.isEmpty())
                .toList();
    }
}
