package io.github.formdiva.html;

import static io.github.formdiva.html.Html.HTML;
import static io.github.formdiva.html.Html.XHTML;
import static io.github.formdiva.html.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesTest {

    @Test
    void aLaterValueReplacesInPlaceAndNullRemoves() {
        var values = new LinkedHashMap<String, String>();
        values.put("title", "");
        values.put("id", "\"b\"");

        assertThat(HTML.element("p")
                        .attr("id", "a")
                        .attr("lang", "en")
                        .attrs(values)
                        .attr("lang", null))
                .hasToString("<p id=\"&quot;b&quot;\" title=\"\"></p>");
    }

    @Test
    void letterCaseSeparatesNamesOnlyInXhtml() {
        assertThat(HTML.element("br").attr("id", "a").attr("ID", "b")).hasToString("<br ID=\"b\">");
        assertThat(XHTML.element("br").attr("id", "a").attr("ID", "b")).hasToString("<br id=\"a\" ID=\"b\" />");
    }

    @Test
    void aFlagHasAValueOnlyInXhtml() {
        assertThat(HTML.element("input").flag("required", true)).hasToString("<input required>");
        assertThat(XHTML.element("input").flag("required", true)).hasToString("<input required=\"required\" />");
        assertThat(HTML.element("input").flag("required", true).flag("required", false))
                .hasToString("<input>");
    }

    @Test
    void classesAreMerged() {
        assertThat(HTML.element("br").addClass(null).addClass(" ")).hasToString("<br>");
        assertThat(HTML.element("br").attr("class", "a").addClass(" b\ta ").addClass("c"))
                .hasToString("<br class=\"a b c\">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hx-on:click", "@click", ":class", "x-on:a.b", "data-x", "[value]", "data-größe"})
    void htmlTakesTheNamesOfScriptLibraries(String name) {
        assertThat(HTML.element("br").attr(name, "v")).hasToString("<br " + name + "=\"v\">");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a b", "a\n", "a=b", "a\"", "a'", "a>", "<a", "a/", "a\0", "a\uD800", "a\uFFFF"})
    void refusesNamesThatWouldBreakTheTag(String name) {
        String message = (name.isEmpty() ? "[]" : "'" + name + "'")
                + " is not an attribute name: a name is not empty and has no space, control"
                + " character, quote, <, >, / or =.";

        assertRefused(() -> HTML.element("p").attr(name, "v"), "html.attribute-name", message);
        assertRefused(() -> HTML.element("p").flag(name, true), "html.attribute-name", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml:lang", "x-on:a.b", "data-größe"})
    void xhtmlTakesXmlNames(String name) {
        assertThat(XHTML.element("br").attr(name, "v")).hasToString("<br " + name + "=\"v\" />");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@click", ":class", "hx-on::load", "1st", "a:"})
    void xhtmlRefusesOtherNames(String name) {
        assertRefused(
                () -> XHTML.element("p").attr(name, "v"),
                "html.attribute-name",
                "XHTML cannot hold the attribute name '" + name
                        + "'. Use a spelling that is an XML name, or the content type text/html.");
    }
}
