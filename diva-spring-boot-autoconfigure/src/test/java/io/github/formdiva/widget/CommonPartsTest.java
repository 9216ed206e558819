package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.support.Definitions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/** The step number, prompt, separator, tip, container class and size, on every type. */
class CommonPartsTest {

    private static final String PARTS = "stepno: '7.', sep: '>>', tip: Hint, container_class: boxed";

    static Stream<Example> visible() {
        return Example.all().stream()
                .filter(example -> !Set.of("hidden", "template", "file-view").contains(example.type()));
    }

    private static RenderedForm with(Example example, String keys) {
        return Definitions.form("fields: [{name: f, type: %s, %s, %s}]".formatted(example.type(), keys, example.keys()))
                .generate(example.data("x"));
    }

    @ParameterizedTest
    @MethodSource("visible")
    void showsEachPartOnce(Example example) {
        var container = select(with(example, "prompt: Asked, " + PARTS), ".boxed");

        assertThat(container.select(".diva-stepno").eachText()).containsExactly("7.");
        assertThat(container.select(".diva-separator").eachText()).containsExactly(">>");
        assertThat(container.select(".diva-tip > div").eachText()).containsExactly("Hint");
        assertThat(container.text()
                        + container.select("input").eachAttr("alt")
                        + container.select("input").eachAttr("value"))
                .containsAnyOf("Asked", "TEXT");
    }

    @ParameterizedTest
    @MethodSource("visible")
    void keepsTheStepNumberWithoutALabel(Example example) {
        assertThat(select(with(example, "label: null, " + PARTS), ".diva-stepno")
                        .eachText())
                .containsExactly("7.");
    }

    @ParameterizedTest
    @MethodSource("visible")
    void takesAWidth(Example example) {
        var form = with(example, "prompt: Asked, width: 27");
        boolean isLoneBox = example.type().equals("checkbox") && example.keys().isEmpty();

        assertThat(select(form, "[size=27], [cols=27], [width=27], .diva-max-width-30")
                        .isEmpty())
                .isEqualTo(isLoneBox);
        if (!select(form, ".diva-max-width-30").isEmpty()) {
            assertThat(form.assets()).contains("diva.css");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "freelist",
                "tree, values: [a]",
                "chooser, values: [a]",
                "radio, values: [a]",
                "rows, fields: [a]",
                "checkbox, values: [a]",
                "fieldset, fields: [a]",
                "list, data: [a]",
                "table, data: [[a]]"
            })
    void scrollsBeyondItsHeight(String type) {
        var form = field("height: 4, type: " + type).generate();

        assertThat(select(form, ".diva-scroll.diva-max-height-5")).hasSize(1);
        assertThat(select(form.field("f").input(), ".diva-max-height-5")).hasSize(1);
        assertThat(form.assets()).contains("diva.css");
    }

    @Test
    void theStylesheetHasEveryStep() throws IOException {
        var css = new ClassPathResource("META-INF/resources/diva/diva.css").getContentAsString(StandardCharsets.UTF_8);

        IntStream.of(1, 6, 11, 16, 21, 26, 31, 36, 41, 46, 51, 61, 71, 81, 91, 999)
                .mapToObj(size -> field("type: note, text: a, width: %d, height: %d".formatted(size, size)))
                .flatMap(form -> select(form.generate(), ".diva-scroll").first().classNames().stream())
                .forEach(name -> assertThat(css).contains("." + name + " {"));
    }

    @Test
    void sizesThatHtmlKnowsNeedNoAssets() {
        var form = Definitions.form("""
                fields:
                  - {name: a, width: 8, stepno: 1, sep: ":", container_class: boxed}
                  - {name: b, type: textarea, width: 40, height: 3}
                  - {name: c, type: scrollingList, height: 3, values: [a]}""").generate();

        assertThat(form.assets()).isEmpty();
        assertThat(form.html()).doesNotContain("data-diva", "<button", "diva-scroll");
    }

    @Test
    void aButtonsNumberStandsBeforeIt() {
        var page = parse(field("type: button, label: Send, stepno: 3").generate());

        assertThat(page.select("button[name=f]").text()).isEqualTo("Send");
        assertThat(page.text()).isEqualTo("3 Send");
    }
}
