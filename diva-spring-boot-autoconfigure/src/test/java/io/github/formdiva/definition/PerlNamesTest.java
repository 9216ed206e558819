package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.report;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What somebody who ports a definition from HTML::FormWidgets meets. */
class PerlNamesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Checkbox, value: 1                   | 'values'
            Checkbox, values: [a], value: a      | 'values'
            SidebarPanel, label: A, config: {}   | 'accordion'
            SidebarPanel, label: A, panel: {}    | 'class'
            Textfield, palign: right             | 'label_class'
            Textfield, pwidth: 20                | 'label_class'
            Textfield, nowrap: 1                 | 'label_class'
            Textfield, align: left               | 'container_class'
            Textfield, clear: left               | 'container_class'
            Textfield, container: 0              | 'container_class'
            Textfield, ajaxid: user.name         | 'live: true'
            Textfield, ajaxtext: Wrong           | message
            Textfield, tiptype: dagger           | 'tip'
            Date, format: dd/mm/yyyy             | @DateTimeFormat
            PopupMenu, values: a, onchange: go() | attributes: {onchange:
            Slider, snap: 1                      | 'step'
            Slider, mode: vertical               | stylesheet
            Slider, wheel: 1                     | Remove it
            Slider, hide: []                     | Remove it
            Paragraphs, data: [a], max_width: 9  | stylesheet
            File, path: a.csv                    | 'file-view'
            File, subtype: csv                   | 'file-view'
            """)
    void aKeyThatDivaLacksNamesWhatToUse(String keys, String fix) {
        assertThat(report("fields: [{name: f, type: " + keys + "}]"))
                .contains("Unknown key", fix)
                .doesNotContain("Did you mean", "Use one of", "default");
    }

    @Test
    void theValueOfATextIsStillItsDefault() {
        assertThat(report("fields: [{name: f, value: 1}]")).contains("Did you mean 'default'?");
    }

    @Test
    void aKeyOfTheWholePageNamesItsSetting() {
        assertThat(report("{fields: [a], root: /srv}")).contains("diva.file-view.root");
    }

    @Test
    void anImageButtonIsAButton() {
        assertThat(report("fields: [{name: f, type: ImageButton}]"))
                .contains("Use 'button', and name its image in 'src'.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: image, src: /a.png, alt: Our shop               | Help for Our shop
            name: pic, type: image, src: /a.png, alt: Our shop    | Help for Our shop
            type: Image, text: /a.png, fhelp: Our shop            | Help for Our shop
            name: pic, type: Image, text: /a.png                  | Help for Pic
            type: image, src: /a.png, alt: Our shop, label: Photo | Help for Photo
            type: anchor, href: /terms, text: Terms               | Help for Terms
            type: note, text: Read this                           | Help for Read this
            type: image, src: /a.png, alt: ""                     | Help
            type: rule                                            | Help
            """)
    void aTipIsNamedAfterWhatItExplains(String keys, String name) {
        String html = form("fields: [{tip: More, " + keys + "}]").generate().html();

        assertThat(Jsoup.parse(html).expectFirst(".diva-tip summary").attr("aria-label"))
                .isEqualTo(name);
    }
}
