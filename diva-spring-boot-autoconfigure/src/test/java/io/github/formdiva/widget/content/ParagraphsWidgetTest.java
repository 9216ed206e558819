package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ParagraphsWidgetTest {

    record Section(String title, String text) {}

    @Test
    void writesHeadingsAndColumns() {
        assertMarkup(
                render("{name: f, type: paragraphs, columns: 3, hclass: big, headingLevel: 3,"
                        + " data: {values: [One, {Heading: Next, text: Two, class: small}]}}"),
                """
                <div id='formdiva_f' class='diva-paragraphs diva-paragraphs-3'>
                <p>One</p><h3 class='big'>Next</h3><p class='small'>Two</p></div>""");
    }

    @Test
    void cutsATextAtEmptyLinesOnly() {
        assertThat(render("{name: f, type: paragraphs, text: Other}", "a\r\nb\r\n \r\nc\n\n\n\nd")
                        .select("p")
                        .eachText())
                .containsExactly("a b", "c", "d");
    }

    @Test
    void keepsDataAsText() {
        Element page = render(
                "{name: f, type: paragraphs, properties: {heading: title}}", List.of(new Section(HOSTILE, HOSTILE)));

        assertStaysText(page.selectFirst("h2"));
        assertStaysText(page.selectFirst("p"));
    }

    @Test
    void reportsMistakes() {
        assertMistake("{type: paragraphs, text: a, columns: 7}", "Write a number from 1 to 6.");
        assertMistake("{type: paragraphs, text: a, data: [b]}", "both 'text' and 'data'");
        assertMistake("{type: paragraphs, data: [{title: a}]}", "Unknown key 'title'", "text, heading, class");
    }
}
