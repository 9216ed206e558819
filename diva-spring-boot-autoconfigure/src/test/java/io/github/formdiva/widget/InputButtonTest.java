package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputButtonTest {

    @ParameterizedTest
    @CsvSource({"submit,submit", "reset,reset", "input-button,button"})
    void showsItsDefaultOrItsLabelAndNeverData(String type, String html) {
        var input = "<input name=f id=formdiva_f type=" + html;
        assertTree(filled("type: " + type + ", default: Go", "stored"), input + " value=Go>");
        assertTree(blank("type: " + type + ", label: Send, required: true"), input + " value=Send>");
        assertThat(field("type: " + type).generate().field("f").label()).isEmpty();
    }

    @Test
    void aButtonWithAScriptInExtraDoesNotSubmit() {
        assertTree(
                blank("type: button, default: Print, extra: onclick=print()"),
                "<input type=button name=f id=formdiva_f value=Print onclick=print()>");
        assertThat(select(blank("type: button, attributes: {onclick: check()}"), "button[onclick]")
                        .attr("type"))
                .isEqualTo("submit");
    }

    @Test
    void anImageWithItsSourceInExtraIsAnInput() {
        assertTree(
                blank("type: image, label: Go, extra: src=go.png"),
                "<input type=image name=f id=formdiva_f src=go.png alt=Go>");
        assertThat(select(blank("type: image, extra: src=go.png alt=Own"), "input")
                        .attr("alt"))
                .isEqualTo("Own");
        assertThat(parse(blank("type: image, src: go.png")).child(0).tagName()).isEqualTo("img");
    }
}
