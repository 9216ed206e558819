package io.github.formdiva.render;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.ExtendedTheme;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.error.UsageException;
import io.github.formdiva.support.TestApplication;
import jakarta.servlet.http.Part;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;

class ThemeStructureTest {

    private static final AtomicInteger CALLS = new AtomicInteger();

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of(
            "house", new House(),
            "same", new ExtendedTheme("same", "bootstrap5-horizontal") {},
            "forgetful", new Forgetful(),
            "mute", new Mute()));

    static class House extends ExtendedTheme {
        House() {
            super("house", "bootstrap5");
        }

        @Override
        public @Nullable String classes(Part part) {
            return part == Part.FIELD || part == Part.ERRORS ? null : super.classes(part);
        }

        @Override
        public List<String> stylesheets() {
            return List.of("/css/house.css", "https://example.org/fonts.css");
        }

        @Override
        public String field(FieldParts field) {
            CALLS.incrementAndGet();
            field.container().addClass("form-floating");
            return field.control()
                    + field.label().markup(field.title() + field.requiredMark())
                    + field.errors()
                    + field.comment();
        }

        @Override
        public String choice(ChoiceParts choice) {
            return choice.label()
                    .markup(choice.control() + "<b>" + choice.title() + "</b>")
                    .toString();
        }

        @Override
        public String summary(SummaryParts summary) {
            return "<h3>" + summary.title() + "</h3><ol>" + summary.items() + "</ol>";
        }
    }

    /** Loses the part that a field's name asks for. */
    static class Forgetful extends ExtendedTheme {
        Forgetful() {
            super("forgetful", "plain");
        }

        @Override
        public String field(FieldParts field) {
            String whole = field.standard();
            return switch (field.definition().name()) {
                case "control" -> whole.replace(field.control(), "");
                case "twice" -> whole + field.control();
                case "errors" -> whole.replace(field.errors(), "");
                case "comment" -> whole.replace(field.comment(), "");
                case "label" -> field.comment() + field.errors() + field.control();
                default -> whole;
            };
        }

        @Override
        public String choice(ChoiceParts choice) {
            return choice.control();
        }
    }

    static class Mute extends ExtendedTheme {
        Mute() {
            super("mute", "plain");
        }

        @Override
        public String summary(SummaryParts summary) {
            return summary.title();
        }
    }

    private static RenderedForm failed(String theme, String fields) {
        return APPLICATION.rejected(
                form("theme: " + theme + "\nfields: [" + fields + "]"), Map.of("f", "x"), "Too <young>");
    }

    @Test
    void aThemeWritesTheFieldAndTheSummaryAndInheritsTheRest() {
        var form = failed("house", "{name: f, label: <Age>, required: true}");

        assertTree(form.html(), """
                <div class="alert alert-danger" role=alert tabindex=-1 autofocus data-diva-summary>
                  <h3>There is a problem</h3>
                  <ol><li><a class=alert-link href=#formdiva_f>Too &lt;young></a></li></ol>
                </div>
                <div class="border-start border-4 border-danger ps-3 form-floating">
                  <input type=text name=f id=formdiva_f value=x class="form-control is-invalid" required
                         aria-invalid=true aria-describedby=formdiva_f-errors>
                  <label id=formdiva_f_label for=formdiva_f class=form-label>&lt;Age><span
                         class="text-danger-emphasis ms-1" aria-hidden=true>*</span></label>
                  <div id=formdiva_f-errors><div><span class=visually-hidden>Error: </span>Too &lt;young></div></div>
                </div>""");
        assertThat(select(form.assets(), "link").eachAttr("href"))
                .containsExactly("/diva/diva.css", "/css/house.css", "https://example.org/fonts.css");
        assertThat(form.assets()).doesNotContain("script");
    }

    @ParameterizedTest
    @ValueSource(strings = {"radio", "checkbox", "tree", "membership", "chooser"})
    void aThemeWritesEveryChoice(String type) {
        var page = parse(failed("house", "{name: f, type: " + type + ", values: ['x:<X>', 'y:Y']}"));

        assertThat(page.select("label:has(> input[value=x][checked]) > b").text())
                .isEqualTo("<X>");
        assertThat(page.select("input[type=radio], input[type=checkbox]"))
                .allMatch(box -> box.parent().is("label"));
    }

    @Test
    void onlyPathsGetTheContextPath() {
        var request = new MockHttpServletRequest("GET", "/shop/page");
        request.setContextPath("/shop");

        String assets = APPLICATION.call(
                request,
                Locale.ENGLISH,
                forms -> forms.generate(form("{theme: house, fields: [f]}")).assets());

        assertThat(select(assets, "link").eachAttr("href"))
                .containsExactly("/shop/diva/diva.css", "/shop/css/house.css", "https://example.org/fonts.css");
    }

    @Test
    void bootstrapLinksTheStylesheetThatMendsItsButtonsOnlyForAButton() {
        assertThat(failed("bootstrap5", "f, {name: go, type: submit}").assets())
                .contains("diva.css")
                .doesNotContain("script");
        assertThat(failed("bootstrap5", "f").assets()).isEmpty();
    }

    @Test
    void aLoneCheckboxIsAChoice() {
        var page = parse(failed("house", "f, {name: agree, type: checkbox, required: true}"));

        assertThat(page.select("label#formdiva_agree_label:has(> input[type=checkbox]) > b")
                        .text())
                .isEqualTo("Agree*");
    }

    @Test
    void theStructureIsCompiledOnce() {
        var form = form("theme: house\nfields: [f]");
        APPLICATION.call(forms -> forms.generate(form).html());
        int calls = CALLS.get();

        String second = APPLICATION.call(
                forms -> forms.generate(form, Map.of("f", "second")).html());

        assertThat(second).contains("form-floating", "second");
        assertThat(CALLS).hasValue(calls);
    }

    @Test
    void aThemeThatOverridesNothingIsItsBase() {
        String fields = "{name: f, prefix: €}, {name: g, type: radio, values: [a]}";
        var base = failed("bootstrap5-horizontal", fields);

        var same = failed("same", fields);

        assertThat(same.assets() + same.html()).isEqualTo(base.assets() + base.html());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forgetful | name: control                     | field   | control
            forgetful | name: twice                       | field   | control
            forgetful | name: errors                      | field   | errors
            forgetful | name: comment, comment: C         | field   | comment
            forgetful | name: label                       | field   | label
            forgetful | name: f, type: radio, values: [a] | choice  | title
            mute      | name: f                           | summary | items
            """)
    void aStructureThatLosesAPartIsAMistakeBeforeAnyErrorShows(String theme, String keys, String method, String part) {
        var form = form("theme: %s\nfields: [{%s}]".formatted(theme, keys));

        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> APPLICATION.call(forms -> forms.generate(form)))
                .withMessageContaining(
                        "The result of %s() in the theme '%s' does not hold %s() once.", method, theme, part);
    }

    @Test
    void anUnknownBaseIsNamed() {
        assertThatExceptionOfType(UsageException.class)
                .isThrownBy(() -> new ExtendedTheme("own", "bootstrap") {})
                .withMessageContainingAll("no built-in theme 'bootstrap'", "bootstrap5");
    }

    @Test
    void anApplicationsThemeKeepsABuiltInName() {
        try (var application =
                new TestApplication(Map.of("own", new ThemesTest.Own("diva", "{label}{comment}{errors}{control}")))) {
            var form = application.call(forms -> forms.generate(form("theme: diva\nfields: [f]")));

            assertThat(select(form, "input").attr("class")).startsWith("own");
            assertThat(form.assets()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"diva", "bootstrap5-horizontal", "daisyui"})
    void theRequiredMarkStandsInTheLabel(String theme) {
        var page =
                parse(failed(theme, "{name: f, required: true}, {name: g, type: radio, values: [a], required: true}"));

        assertThat(page.select("label[for=formdiva_f], fieldset > legend:first-child")
                        .eachText())
                .containsExactly("F*", "G*");
    }
}
