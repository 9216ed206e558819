package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.DataException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ListWidgetTest {

    record Product(int id, String name) {}

    @Test
    void nestsEntriesAndLinks() {
        assertMarkup(
                render(
                        "{name: f, type: list, ordered: true, data: [NO, {text: Two, href: /2, class: c, items: [010]}]}"),
                "<ol id='formdiva_f'><li>NO</li><li class='c'><a href='/2'>Two</a><ol><li>010</li></ol></li></ol>");
    }

    @Test
    void readsObjectsThroughTheNamedProperties() {
        assertMarkup(
                render(
                        "{name: f, type: list, href: '/p/{id}', properties: {text: name}}",
                        Set.of(new Product(7, "Tea"))),
                "<ul id='formdiva_f'><li><a href='/p/7'>Tea</a></li></ul>");
    }

    @Test
    void readsArraysAndSkipsNulls() {
        assertThat(render("{name: f, type: list}", new int[] {0, 1000})
                        .select("li")
                        .eachText())
                .containsExactly("0", "1,000");
        assertThat(render("{name: f, type: list}", Arrays.asList(null, "a")).select("li"))
                .hasSize(1);
    }

    @Test
    void keepsDataAsText() {
        assertStaysText(
                render("{name: f, type: list, data: [Other]}", List.of(HOSTILE)).selectFirst("li"));
    }

    @Test
    void saysHowToShowAnObjectWithoutText() {
        assertThatThrownBy(() -> render("{name: f, type: list}", List.of(new Product(7, "Tea"))))
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll("field 'f'", "Product", "properties: {text: name}");
    }

    @Test
    void refusesAnEntryThatHoldsItself() {
        Map<String, Object> entry = new HashMap<>(Map.of("text", "a"));
        entry.put("items", List.of(entry));

        assertThatThrownBy(() -> render("{name: f, type: list}", List.of(entry)))
                .isInstanceOf(DataException.class)
                .hasMessageContaining("Does one hold itself?");
    }

    @Test
    void translatesEntriesByPosition() {
        Site site = new Site("{name: f, type: list, data: [{text: a, items: [b, c]}]}");
        site.messages.addMessage("diva.page.f.data.0.1", Locale.ENGLISH, "Translated");

        assertThat(site.render().select("li li").eachText()).containsExactly("b", "Translated");
    }

    @Test
    void reportsMistakes() {
        assertMistake("{type: list, data: [a], values: [b]}", "both 'data' and 'values'.");
        assertMistake("{type: list, data: [[a]]}", "where one text belongs");
        assertMistake("{name: f, type: list, properties: name}", "'properties' is not a map.");
    }
}
