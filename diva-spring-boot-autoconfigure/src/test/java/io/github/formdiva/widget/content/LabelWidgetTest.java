package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LabelWidgetTest {

    @Test
    void showsTheDefinitionsText() {
        assertMarkup(
                render("{name: f, type: label, text: Q&A, dropcap: true, class: lead, id: intro}"),
                "<span id='intro' class='lead diva-text diva-dropcap'>Q&amp;A</span>");
    }

    @Test
    void prefersTheDataUnlessUnmapped() {
        assertThat(render("{name: f, type: label, text: None}", 1234.5).text()).isEqualTo("1,234.5");
        assertThat(render("{name: f, type: label, text: None, mapped: false}", 1)
                        .text())
                .isEqualTo("None");
    }

    @Test
    void keepsDataAsText() {
        assertStaysText(render("{name: f, type: label}", HOSTILE));
    }

    @Test
    void needsATextOrAName() {
        assertMistake("{type: label}", "A field of type 'label' has nothing to show.", "Add 'text'");
    }
}
