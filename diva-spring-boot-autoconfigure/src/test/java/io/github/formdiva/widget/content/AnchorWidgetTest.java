package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnchorWidgetTest {

    record Customer(long id, String name) {}

    @Test
    void linksTheDefinitionsUrl() {
        assertMarkup(
                render("{name: f, type: anchor, href: '/find?a=1&b=2', text: Find, attributes: {target: _blank}}"),
                "<a id='formdiva_f' target='_blank' href='/find?a=1&amp;b=2'>Find</a>");
    }

    @Test
    void takesAUrlOrAWholeLinkFromData() {
        assertMarkup(
                render("{name: f, type: anchor, href: /other}", URI.create("https://example.com/")),
                "<a id='formdiva_f' href='https://example.com/'>https://example.com/</a>");
        assertStaysText(render("{name: f, type: anchor}", Map.of("href", "/a", "text", HOSTILE))
                .selectFirst("a[href=/a]"));
    }

    @Test
    void fillsPlaceholdersWithEncodedValues() {
        String field = "{name: f, type: anchor, href: '/c/{id}', text: Open}";

        assertThat(render(field, new Customer(12345, "Demo")).select("a").attr("href"))
                .isEqualTo("/c/12345");
        assertThat(render(field, "../a?b#$1").select("a").attr("href")).isEqualTo("/c/..%2Fa%3Fb%23%241");
        assertMarkup(render(field, ".."), "<span id='formdiva_f'>Open</span>");
    }

    @Test
    void doesNotLinkABadUrlFromData() {
        assertMarkup(
                render("{name: f, type: anchor, attributes: {target: _blank}}", "javascript:alert(1)"),
                "<span id='formdiva_f'>javascript:alert(1)</span>");
        assertThat(render("{name: f, type: anchor, href: '{scheme}script', text: a}", "java:")
                        .select("a")
                        .attr("href"))
                .isEqualTo("java%3Ascript");
    }

    @Test
    void refusesABadUrlInTheDefinition() {
        assertMistake("{type: anchor, href: ' JavaScript:go()'}", "The URL ' JavaScript:go()' is not allowed.");
    }

    @Test
    void getsTheContextPathOfEachRequest() {
        Site site = new Site("{name: f, type: anchor, href: /terms, text: Terms}");

        List<String> urls = site.call((forms, form) -> Stream.of("/shop", "")
                .map(path -> {
                    site.under(path);
                    return Pages.parse(forms.generate(form)).select("a").attr("href");
                })
                .toList());

        assertThat(urls).containsExactly("/shop/terms", "/terms");
    }
}
