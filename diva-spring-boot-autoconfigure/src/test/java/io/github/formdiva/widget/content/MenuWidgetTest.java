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

class MenuWidgetTest {

    record Entry(String text, String href, boolean current) {}

    @Test
    void isNamedNavigation() {
        assertMarkup(
                render(
                        "{type: menu, id: m, data: [{text: A, href: /a, current: yes}, {text: B, items: [{text: C, href: c}]}]}"),
                """
                <nav id='m' class='diva-menu' aria-label='Menu'><ul>
                <li><a href='/a' aria-current='page'>A</a></li><li>B<ul><li><a href='c'>C</a></li></ul></li>
                </ul></nav>""");
    }

    @Test
    void linksOnlyTheGoodUrlsOfData() {
        Element page = render(
                "{name: f, type: menu}",
                List.of(new Entry(HOSTILE, "/a", true), new Entry("B", "javascript:x", false)));

        assertThat(page.select("a").eachAttr("href")).containsExactly("/a");
        assertStaysText(page.selectFirst("a[aria-current]"));
        assertThat(page.select("li").get(1).text()).isEqualTo("B");
    }

    @Test
    void refusesABadUrlInTheDefinition() {
        assertMistake(
                "{type: menu, data: [{text: A, items: [{text: B, href: 'data:,x'}]}]}", "'data:,x' is not allowed");
    }
}
