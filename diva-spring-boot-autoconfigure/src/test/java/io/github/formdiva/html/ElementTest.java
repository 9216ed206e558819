package io.github.formdiva.html;

import static io.github.formdiva.html.Html.HTML;
import static io.github.formdiva.html.Html.XHTML;
import static io.github.formdiva.html.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementTest {

    @Test
    void joinsTextMarkupAndChildrenInOrder() {
        assertThat(HTML.element("P")
                        .text("a<b")
                        .markup("<hr>")
                        .child(HTML.element("em").text("&")))
                .hasToString("<p>a&lt;b<hr><em>&amp;</em></p>");
    }

    @Test
    void aChildIsTakenAsItIsWhenAdded() {
        Element item = HTML.element("li").text("a");
        Element list = HTML.element("ul").child(item);
        item.text("b");

        assertThat(list).hasToString("<ul><li>a</li></ul>");
    }

    @Test
    void givesTheTagsInPieces() {
        Element input = XHTML.element("input").attr("id", "a");
        Element div = XHTML.element("div").text("content");

        assertThat(input.openStartTag()).isEqualTo("<input id=\"a\"");
        assertThat(input.closeStartTag()).isEqualTo(" />");
        assertThat(input.endTag()).isEmpty();
        assertThat(div.startTag()).isEqualTo("<div>");
        assertThat(div.endTag()).isEqualTo("</div>");
        assertThat(HTML.element("input").closeStartTag()).isEqualTo(">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dvi", "my-widget", "p onclick=x"})
    void refusesUnknownElements(String name) {
        assertRefused(() -> HTML.element(name), "html.unknown-element", "'" + name + "' is not an HTML element.");
    }

    @Test
    void aVoidElementTakesNoContent() {
        String message = "'br' is a void element and cannot have content.";

        assertRefused(() -> HTML.element("br").text("a"), "html.content", message);
        assertRefused(() -> HTML.element("br").markup("a"), "html.content", message);
        assertRefused(() -> HTML.element("br").child(HTML.element("b")), "html.content", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"textarea", "pre"})
    void aFirstNewlineIsProtectedFromTheHtmlParser(String name) {
        assertThat(HTML.element(name).text("\na")).hasToString("<%1$s>\n\na</%1$s>".formatted(name));
        assertThat(HTML.element(name).text("a\n")).hasToString("<%1$s>a\n</%1$s>".formatted(name));
        assertThat(XHTML.element(name).markup("\na")).hasToString("<%1$s>\na</%1$s>".formatted(name));
    }

    @Test
    void rawTextIsEscapedOnlyInXhtml() {
        assertThat(HTML.element("script").text("a < b && 'c'")).hasToString("<script>a < b && 'c'</script>");
        assertThat(XHTML.element("style").text("</style>")).hasToString("<style>&lt;/style&gt;</style>");
        assertThat(HTML.element("script").markup("a<b")).hasToString("<script>a<b</script>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/STYLE>", "!--", "img src=x>"})
    void rawTextMustNotFormATag(String rest) {
        String message = "Text inside 'style' cannot be escaped, and this text could be read as a tag. Pass code that"
                + " you trust to markup(), and data in an attribute.";

        assertRefused(() -> HTML.element("style").text("<" + rest), "html.content", message);
        assertRefused(() -> HTML.element("style").text("<").text(rest), "html.content", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"textarea", "title", "script"})
    void elementsOfTextTakeNoChildren(String name) {
        assertRefused(
                () -> HTML.element(name).child(HTML.element("b")),
                "html.content",
                "'" + name + "' holds only text, so it cannot hold the element 'b'.");
    }

    @Test
    void dialectsDoNotMix() {
        assertRefused(
                () -> XHTML.element("p").child(HTML.element("br")),
                "html.content",
                "'p' is 'application/xhtml+xml' and cannot hold 'br', which is 'text/html'. Build both with the same"
                        + " Html.");
    }
}
