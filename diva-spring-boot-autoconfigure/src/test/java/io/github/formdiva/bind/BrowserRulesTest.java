package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.create;
import static io.github.formdiva.bind.Posts.during;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.page;
import static io.github.formdiva.bind.Posts.post;
import static io.github.formdiva.bind.Posts.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Widget;
import io.github.formdiva.Widget.Trait;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.web.FormHelper;
import jakarta.validation.constraints.Pattern;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockMultipartHttpServletRequest;

/** Rules on which a browser and the server must agree. The sample application asks Chromium itself. */
class BrowserRulesTest {

    private static Element control(FormDiva form, Object data) {
        return open(form, data).page().expectFirst("[name=x]");
    }

    private static FormDiva withPattern(String pattern) {
        return FormDiva.builder("demo")
                .field("x", field -> field.set("pattern", pattern))
                .build();
    }

    @Test
    void aNumberWithoutAStepTakesDecimalsUnlessItsValueIsOfAWholeType() {
        var form = form("fields: [{n: x, t: number}]");

        assertThat(control(form, map()).attr("step")).isEqualTo("any");
        assertThat(control(form, map("x", "5")).attr("step")).isEqualTo("any");
        assertThat(post(form, map(), "x", "19.99").apply()).containsEntry("x", new BigDecimal("19.99"));
        assertThat(control(form, map("x", 5)).hasAttr("step")).isFalse();
        assertThat(errors(post(form, map("x", 5), "x", "19.99"))).containsExactly("x:integer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            [a-z0-9-]+            ; [a-z0-9\\-]+          ; a-1       ; A
            [\\w.+-]+\\@[(|)]     ; [\\w.+\\-]+@[\\(\\|\\)] ; a+@|    ; a@b
            [0-9\\s]+             ; [0-9\\s]+             ; 1\u00A02  ; 1_2
            \\S+                  ; \\S+                  ; ab        ; a\u2003b
            [\\p{Letter}--[a-z]]+ ; [\\p{Letter}--[a-z]]+ ; Aé        ; Ae
            (a)?b\\1              ; (a)?b\\1              ; b         ; ab
            (?i)[a-z]+            ;                       ; aB        ; a1
            [a-z&&[^b]]+          ;                       ; ac        ; ab
            [^]]+                 ;                       ; ab        ; a]
            \\p{Alnum}++          ;                       ; a1        ; é
            """)
    void aPatternIsHtmlsOrElseJavasOnTheServerAlone(String pattern, String attribute, String good, String bad) {
        var form = withPattern(pattern);

        assertThat(control(form, map()).attr("pattern")).isEqualTo(Objects.toString(attribute, ""));
        assertThat(errors(post(form, map(), "x", good))).isEmpty();
        assertThat(errors(post(form, map(), "x", bad))).containsExactly("x:pattern");
    }

    @ParameterizedTest
    @ValueSource(strings = {"extra: 'pattern=\"[\\s0-9-]+\"'", "attributes: {pattern: '[\\s0-9-]+'}"})
    void aPatternAmongTheAttributesIsReadAlike(String keys) {
        var form = form("fields: [{n: x, " + keys + "}]");

        assertThat(control(form, map()).attr("pattern")).isEqualTo("[\\s0-9\\-]+");
        assertThat(errors(post(form, map(), "x", "1\u00A0-2"))).isEmpty();
    }

    record Spaced(@Pattern(regexp = "[0-9\\s]+") String x) {}

    @Test
    void aConstraintsPatternKeepsJavasMeaning() {
        var form = form("{model: ~BrowserRulesTest$Spaced, fields: [x]}");

        assertThat(control(form, map()).attr("pattern")).isEqualTo("[0-9\\t-\\r ]+");
        assertThat(create(form, Spaced.class, "x", "1 2").isValid()).isTrue();
        assertThat(create(form, Spaced.class, "x", "1\u00A02").isValid()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            email, a@ตัวอย่าง.ไทย, true
            email, a@उदाहरण.भारत, true
            email, a@bu\u0308cher.example, true
            email, a@𠮷田.example, true
            email, a@\u0308b.example, false
            email, ü@example.com, false
            url, https://example.com:port/, false
            url, example.com:8080/a, false
            url, https://example.com/My File.pdf, true
            """)
    void judgesAddresses(String type, String text, boolean isValid) {
        assertThat(post(form("fields: [{n: x, t: " + type + "}]"), map(), "x", text)
                        .isValid())
                .isEqualTo(isValid);
    }

    @ParameterizedTest
    @CsvSource({"a.zip, true", "A.ZIP, true", "a.exe, false"})
    void acceptTakesTheTypeOfTheExtension(String name, boolean isValid) {
        var request = new MockMultipartHttpServletRequest();
        request.addFile(new MockMultipartFile("x", name, "application/x-zip-compressed", new byte[1]));

        assertThat(bind(form("fields: [{n: x, t: file, accept: application/zip}]"), map(), request)
                        .isValid())
                .isEqualTo(isValid);
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "#f00", "rgb(255 0 0)", "rgb(100%, 0%, 0%)", "hsl(0, 100%, 50%)"})
    void blackReplacesAColourInAnySpelling(String stored) {
        var form = form("fields: [{n: x, t: color}]");

        assertThat(control(form, map("x", stored)).val()).isEqualTo("#ff0000");
        assertThat(post(form, map("x", stored), "x", "#ff0000").apply()).containsEntry("x", stored);
        assertThat(post(form, map("x", stored), "x", "#000000").apply()).containsEntry("x", "#000000");
    }

    record Chips(String type, Set<Trait> traits) implements Widget {
        @Override
        public String inputType() {
            return "checkbox";
        }

        @Override
        public void compile(Field field, Plan plan) {
            plan.markup("<p class=\"chips\"></p>");
        }
    }

    @Test
    void aUsersCheckboxWidgetKeepsItsOptions() {
        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(DivaAutoConfiguration.class))
                .withBean(
                        "chips",
                        Widget.class,
                        () -> new Chips("chips", Set.of(Widget.Trait.OPTIONS, Widget.Trait.MULTIPLE)))
                .withBean("pills", Widget.class, () -> new Chips("pills", Set.of()))
                .run(context -> {
                    FormHelper forms = context.getBean(FormHelper.class);
                    for (String type : List.of("chips", "pills")) {
                        var form = FormDiva.builder(type)
                                .field("x", field -> field.type(type).values("a", "b"))
                                .build();
                        var submission = during(request("x", "a", "x", "b"), () -> forms.bind(form, map()));

                        assertThat(page(submission).select(".chips")).hasSize(1);
                        assertThat(submission.apply()).containsEntry("x", List.of("a", "b"));
                    }
                });
    }
}
