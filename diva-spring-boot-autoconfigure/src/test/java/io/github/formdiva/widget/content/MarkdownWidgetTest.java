package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.assertMarkup;
import static io.github.formdiva.widget.content.Pages.assertMistake;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownWidgetTest {

    private static final String FIELD = "{name: f, type: markdown}";

    @Test
    void writesEveryKindOfNode() {
        assertMarkup(render(FIELD, """
                        # Title
                        *a* **b** `<c>`\\
                        [d](/d "D") ![*e*](e.png)

                        3. one
                           - two

                        > quote

                        ---
                        ```java
                        1 < 2
                        ```
                        """), """
                <div id='formdiva_f' class='diva-markdown'><h2>Title</h2>
                <p><em>a</em> <strong>b</strong> <code>&lt;c&gt;</code><br><a href='/d' title='D'>d</a> <img src='e.png' alt='e'></p>
                <ol start='3'><li>one<ul><li>two</li></ul></li></ol><blockquote><p>quote</p></blockquote><hr>
                <pre><code>1 &lt; 2&#10;</code></pre></div>""");
    }

    @Test
    void showsRawHtmlAsText() {
        Element page = render(FIELD, "<script>go()</script>\n\na <b onclick=go()>b</b>");

        assertThat(page.select("script, b")).isEmpty();
        assertThat(page.select("p").eachText()).containsExactly("<script>go()</script>", "a <b onclick=go()>b</b>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a](javascript:go())",
                "[a](JAVA&#115;cript&colon;go())",
                "[a](<java&#9;script:go()>)",
                "![a](data:image/png,x)",
                "[a][r]\n\n[r]: vbscript:x",
                "<javascript:a>"
            })
    void leavesOnlyTheTextOfABadLink(String source) {
        Element page = render(FIELD, source);

        assertThat(page.select("a, img")).isEmpty();
        assertThat(page.text()).endsWith("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {">", "*", "![", "- "})
    void survivesDeepNesting(String opening) {
        String closing = Map.of("*", "*", "![", "](b)").getOrDefault(opening, "");

        assertThat(render(FIELD, opening.repeat(10_000) + "deep" + closing.repeat(10_000))
                        .text())
                .contains("deep");
    }

    @Test
    void givesTheDefinitionsLinksTheContextPath() {
        Element page = new Site("{name: f, type: pod, heading_level: 6, text: '## [a](/a)'}")
                .under("/shop")
                .render();

        assertThat(page.select("h6 a").attr("href")).isEqualTo("/shop/a");
    }

    @Test
    void refusesABadUrlInTheDefinition() {
        assertMistake("{type: markdown, text: '[a](javascript:x)'}", "The URL 'javascript:x' is not allowed.");
    }
}
