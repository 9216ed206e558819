package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class AsyncWidgetTest {

    @Test
    void holdsALinkForBrowsersWithoutScript() {
        assertMarkup(
                new Site("{name: f, type: async, href: /hours, text: Hours}")
                        .under("/shop")
                        .render(),
                "<div id='formdiva_f' class='diva-async' data-diva-async='/shop/hours'><a href='/shop/hours'>Hours</a></div>");
    }

    @Test
    void letsDataFillItsUrlButNotReplaceIt() {
        assertThat(url(render("{name: f, type: async, href: '/o/{id}'}", "\"><a/b")))
                .isEqualTo("/o/%22%3E%3Ca%2Fb");
        assertThat(url(render("{name: f, type: async, href: /hours}", "/uploads/1")))
                .isEqualTo("/hours");
        assertThat(url(render("{name: f, type: async}", "/o/1"))).isEqualTo("/o/1");
    }

    @Test
    void loadsNothingFromABadUrl() {
        assertMarkup(
                render("{name: f, type: async}", "javascript:x"), "<div id='formdiva_f' class='diva-async'></div>");
    }

    private static String url(Element page) {
        return page.select("div.diva-async").attr("data-diva-async");
    }
}
