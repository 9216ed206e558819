package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class TextareaTest {

    @Test
    void holdsItsValueAsContent() {
        assertTree(
                blank("type: textarea, width: 60, height: 5, maxlength: 99, pattern: a, p: Hint, d: Dear"),
                "<textarea name=f id=formdiva_f cols=60 rows=5 maxlength=99 placeholder=Hint>Dear</textarea>");
    }

    @Test
    void cannotBeClosedByItsValue() {
        var area = parse(filled("type: textarea", "</textarea><b>&amp;"));
        assertThat(area.children())
                .singleElement()
                .extracting(Element::wholeText)
                .isEqualTo("</textarea><b>&amp;");
    }

    @Test
    void doublesTheNewlineThatAParserDrops() {
        assertThat(filled("type: textarea", "\n  a\n")).endsWith(">\n\n  a\n</textarea>");
        assertThat(filled("type: textarea", "a\n")).endsWith(">a\n</textarea>");
    }
}
