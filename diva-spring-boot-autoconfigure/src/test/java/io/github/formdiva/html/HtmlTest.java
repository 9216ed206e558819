package io.github.formdiva.html;

import static io.github.formdiva.html.Html.HTML;
import static io.github.formdiva.html.Html.XHTML;
import static io.github.formdiva.html.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTest {

    @Test
    void theContentTypeChoosesTheDialect() {
        assertThat(Html.of("text/html")).isSameAs(HTML);
        assertThat(Html.of(" Text/HTML ; charset=UTF-8")).isSameAs(HTML);
        assertThat(Html.of("application/xhtml+xml;charset=UTF-8")).isSameAs(XHTML);
        assertThat(Html.of("text/xml")).isSameAs(XHTML);
        assertThat(HTML.isXml()).isFalse();
        assertThat(XHTML.isXml()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/plain", "xhtml", ";"})
    void refusesOtherContentTypes(String type) {
        assertRefused(
                () -> Html.of(type),
                "html.content-type",
                "The content type '" + type + "' is neither HTML nor XML. Use text/html or application/xhtml+xml.");
    }

    @Test
    void escapesMarkupAndCarriageReturns() {
        assertThat(Html.escape("<a href=\"x\">'&amp;'\r\n\t"))
                .isEqualTo("&lt;a href=&quot;x&quot;&gt;&#39;&amp;amp;&#39;&#13;\n\t");
    }

    @Test
    void replacesWhatHtmlCannotCarry() {
        assertThat(Html.escape("\0a\uDC00b\uD83D\uD83D\uDE00\uDE00\uD83D"))
                .isEqualTo("\uFFFDa\uFFFDb\uFFFD\uD83D\uDE00\uFFFD\uFFFD");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "plain text, f|~b=1?", "Zoë 日本 \uD83D\uDE00 \uFFFD"})
    void cleanTextIsReturnedAsItIs(String text) {
        assertThat(Html.escape(text)).isSameAs(text);
        assertThat(XHTML.escapeText(text)).isSameAs(text);
    }

    @Test
    void theLastCharacterOfTheBasicPlaneIsNeverLiteral() {
        assertThat(Html.escape("\uFFFF")).isEqualTo("&#65535;");
        assertThat(XHTML.escapeText("\uFFFF")).isEqualTo("\uFFFD");
    }

    @Test
    void onlyXhtmlEscapesWhitespaceAndReplacesControls() {
        String text = "\t\n\u0001\u001F\uFFFE";

        assertThat(HTML.escapeText(text)).isSameAs(text);
        assertThat(XHTML.escapeText(text)).isEqualTo("&#9;&#10;\uFFFD\uFFFD\uFFFD");
    }
}
