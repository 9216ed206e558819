package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;

import org.junit.jupiter.api.Test;

class RuleWidgetTest {

    @Test
    void isALine() {
        assertMarkup(render("{type: rule, id: end}"), "<hr id='end'>");
    }

    @Test
    void mayCarryALink() {
        assertMarkup(
                render("{name: f, type: rule, text: Up, href: '#top'}"),
                "<div class='diva-rule'><hr id='formdiva_f'><span><a href='#top'>Up</a></span></div>");
    }

    @Test
    void keepsDataAsText() {
        assertStaysText(render("{name: f, type: rule, href: '#top'}", HOSTILE).selectFirst("a[href=#top]"));
    }
}
