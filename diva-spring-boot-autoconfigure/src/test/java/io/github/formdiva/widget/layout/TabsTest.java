package io.github.formdiva.widget.layout;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.report;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.Forms;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TabsTest {

    private static final String FORM = """
            fields:
              - type: tabs
                fields:
                  - {type: fieldset, label: One, stepno: 1, fields: [a]}
                  - {type: fieldset, label: Staff, access: [], fields: [b]}
                  - {name: token, type: hidden}
                  - {type: fieldset, label: Two, fields: [{name: c, required: true}]}
            """;

    @Test
    void linksEachPaneThatTheUserCanSee() {
        var page = parse(form(FORM).generate());

        assertThat(page.select(".diva-links a").eachText()).containsExactly("1 One", "Two");
        assertThat(page.select(".diva-links a").eachAttr("href"))
                .isEqualTo(page.select(".diva-pane").stream()
                        .map(pane -> "#" + pane.id())
                        .toList());
        assertThat(page.select("input").eachAttr("name")).containsExactly("a", "token", "c");
    }

    @Test
    void marksThePaneWithAnError() {
        var answer = Forms.bind(form(FORM), new HashMap<>(), Map.of("c", new String[] {""}))
                .form();

        assertThat(select(answer, "[data-diva-invalid] input").eachAttr("name")).containsExactly("c");
    }

    @Test
    void aTabNeedsATitle() {
        assertThat(report("fields: [{type: tabs, fields: [{type: fieldset, fields: [a]}]}]"))
                .contains("A tab has no title.");
    }
}
