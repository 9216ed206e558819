package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class CloudWidgetTest {

    @Test
    void sizesEntriesByTheLogarithmOfTheirCount() {
        Element page = render("{name: f, type: cloud, href: '/t/{text}', data: {a b: 0, c: 99, d: 9999}}");

        assertThat(page.select("li").eachAttr("class")).containsExactly("diva-cloud-1", "diva-cloud-3", "diva-cloud-5");
        assertThat(page.select("li").eachText()).containsExactly("a b (0)", "c (99)", "d (9,999)");
        assertThat(page.select("a").eachAttr("href")).containsExactly("/t/a%20b", "/t/c", "/t/d");
    }

    @Test
    void takesCountsFromDataAndKeepsItsWordsAsText() {
        Element page = render("{name: f, type: cloud, href: '/t/{text}'}", Map.of(HOSTILE, 3L));

        assertStaysText(page.selectFirst("li.diva-cloud-1 a"));
        assertThat(page.select(".diva-cloud-count").text()).isEqualTo("(3)");
    }

    @Test
    void refusesACountThatIsNoNumber() {
        assertMistake("{type: cloud, data: [{text: a, count: many}]}", "The count 'many' is not a number.");
    }
}
