package io.github.formdiva.widget.layout;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.report;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.Forms;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PanelTest {

    @Test
    void opensForAnError() {
        var form = field("type: panel, fields: [{name: n, type: number}]");
        var answer = Forms.bind(form, new HashMap<>(), Map.of("n", new String[] {"x"}))
                .form();

        assertThat(select(form.generate(), "details:not([open]) [name=n]")).hasSize(1);
        assertThat(select(answer, "details[open] [name=n]")).hasSize(1);
    }

    @Test
    void onlyTheScriptClosesOneWithARequiredField() {
        assertThat(select(
                        field("type: panel, fields: [{name: n, required: true}]")
                                .generate(),
                        "details[open][data-diva-closed]"))
                .hasSize(1);
    }

    @Test
    void linksWhatItLoads() {
        assertThat(select(field("type: panel, href: /help").generate(), "[data-diva-async=/help] > a")
                        .attr("href"))
                .isEqualTo("/help");
        assertThat(report("fields: [{name: f, type: panel, href: 'ftp://example.com'}]"))
                .contains("is not allowed");
    }
}
