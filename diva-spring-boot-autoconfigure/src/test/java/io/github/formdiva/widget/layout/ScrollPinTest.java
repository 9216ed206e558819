package io.github.formdiva.widget.layout;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.parse;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScrollPinTest {

    @Test
    void linksTheSectionsThatTheUserCanSee() {
        var page = parse(form("""
                fields:
                  - {type: scroll-pin}
                  - plan
                  - {name: one, type: fieldset, fields: [a]}
                  - {name: staff, type: fieldset, access: [], fields: [b]}
                  - {name: pro, type: fieldset, show_when: {plan: PRO}, fields: [c]}
                  - {type: tabs, fields: [{name: two, type: panel, fields: [d]}]}""").withPrefix("p").generate());
        var targets = page.select("nav li:not([hidden]) a").eachAttr("href").stream()
                .map(href -> page.getElementById(href.substring(1)));

        assertThat(targets.map(section -> section.child(0).text())).containsExactly("One", "Two");
        assertThat(page.select("nav li[hidden]").text()).isEqualTo("Pro");
    }
}
