package io.github.formdiva.render;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.Theme;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.TestApplication;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThemesTest {

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of(
            "bootstrap4",
            new Own("bootstrap4", "{label}<div class=\"col\">{control}{errors}</div>{comment}"),
            "broken",
            new Own("broken", "{label}{control}{errors}")));

    private static final String FIELD = "fields: [{name: f, label: Age, comment: In years, required: true}]";

    record Own(String name, String layout) implements Theme {
        @Override
        public String classes(Part part) {
            return part == Part.INPUT ? "own \"quoted\"" : null;
        }
    }

    private static RenderedForm failed(String yaml) {
        return APPLICATION.rejected(form(yaml), Map.of("f", "x"), "Too <young>");
    }

    @Test
    void plainGivesLabelCommentErrorsAndControl() {
        assertTree(failed(FIELD).html(), """
                <div class=diva-summary role=alert tabindex=-1 autofocus data-diva-summary>
                  <h2>There is a problem</h2>
                  <ul><li><a href=#formdiva_f>Too &lt;young></a></li></ul>
                </div>
                <div class="diva-field diva-invalid">
                  <label id=formdiva_f_label for=formdiva_f>Age</label>
                  <span class=diva-required aria-hidden=true>*</span>
                  <div id=formdiva_f-comment class=diva-comment>In years</div>
                  <div id=formdiva_f-errors class=diva-errors>
                    <div><span class=diva-error-prefix>Error: </span>Too &lt;young></div>
                  </div>
                  <input type=text name=f id=formdiva_f value=x required aria-invalid=true
                      aria-describedby="formdiva_f-comment formdiva_f-errors">
                </div>""");
    }

    @Test
    void thePiecesAreThoseOfTheWhole() {
        var field = failed(FIELD).field("f");
        assertThat(List.of(field.label(), field.commentHtml(), field.errorsHtml(), field.input()))
                .allSatisfy(piece -> assertThat(piece).isNotEmpty().isSubstringOf(field.html()));
        assertThat(field.errors()).containsExactly("Too <young>");
    }

    @Test
    void aGroupIsAFieldsetWhoseFirstOptionTheSummaryLinksTo() {
        var page = parse(
                failed(
                        "fields: [{name: f, type: radio, required: true, comment: C, values: [{value: a, disabled: true}, x]}]"));
        var group = page.selectFirst("fieldset#formdiva_f");
        assertThat(group.child(0).tagName() + "#" + group.child(0).id()).isEqualTo("legend#formdiva_f_label");
        assertThat(group.attr("aria-describedby")).isEqualTo("formdiva_f-comment formdiva_f-errors");
        assertThat(group.select("legend [role=img]").attr("aria-label")).isEqualTo("required");
        assertThat(page.select("[role=alert] a").attr("href")).isEqualTo("#formdiva_f_x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: text                  | form-label       | form-control
            type: textarea              | form-label       | form-control
            type: file                  | form-label       | form-control
            type: select                | form-label       | form-select
            type: range                 | form-label       | form-range
            type: color                 | form-label       | form-control form-control-color
            type: checkbox              | form-check-label | form-check-input
            type: radio, values: [a]    | form-label fs-6  | form-check-input
            """)
    void onlyBootstrapGivesClassesToLabelsAndControls(String keys, String label, String control) {
        var fields = "fields: [{name: f, " + keys + "}]";
        assertThat(classes(form("theme: bootstrap5\n" + fields))).containsExactly(label, control);
        assertThat(classes(form(fields))).containsExactly("", "");
        assertThat(classes(form("theme: bootstrap5\nlabel_class: l\ninput_class: i\n" + fields)))
                .containsExactly("l", "i");
        assertThat(classes(form("theme: bootstrap5\nlabel_class: ''\ninput_class: ''\n" + fields)))
                .containsExactly("", "");
    }

    private static List<String> classes(FormDiva form) {
        var page = parse(form.generate());
        return List.of(
                page.select("#formdiva_f_label").attr("class"),
                page.select("[name=f]").attr("class"));
    }

    @Test
    void bootstrapMarksAnInvalidControlWhateverItsClasses() {
        var page = parse(failed("theme: bootstrap5\ninput_class: own\n" + FIELD));
        assertThat(page.select("input").attr("class")).isEqualTo("own is-invalid");
        assertThat(page.select(".alert.alert-danger a.alert-link, .invalid-feedback.d-block"))
                .hasSize(2);
    }

    @Test
    void aThemeBeanGivesClassesAndTheLayout() {
        var form = form("theme: bootstrap4\nfields: [{name: f, comment: C}]");
        assertTree(APPLICATION.call(forms -> forms.generate(form)).html(), """
                <div>
                  <label id=formdiva_f_label for=formdiva_f>F</label>
                  <div class=col>
                    <input type=text name=f id=formdiva_f value="" class='own "quoted"' aria-describedby=formdiva_f-comment>
                  </div>
                  <div id=formdiva_f-comment>C</div>
                </div>""");
    }

    @Test
    void aLayoutThatLosesAPartIsAMistake() {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() -> failed("theme: broken\n" + FIELD))
                .withMessageContaining("The layout of the theme 'broken' does not hold {comment} once.");
    }

    @Test
    void aFormsThemeWinsOverTheApplications() {
        try (var application = new TestApplication(Map.of(), "diva.theme=bootstrap5")) {
            assertThat(List.of("", "theme: plain\n"))
                    .extracting(theme -> select(application.call(forms -> forms.generate(form(theme + FIELD))), "input")
                            .attr("class"))
                    .containsExactly("form-control", "");
        }
    }
}
