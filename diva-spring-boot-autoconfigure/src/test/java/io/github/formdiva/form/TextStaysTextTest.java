package io.github.formdiva.form;

import static io.github.formdiva.support.Markup.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.Choice;
import io.github.formdiva.FormDiva;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.nodes.Element;

class TextStaysTextTest {

    private static final List<String> SHAPE = shape(page("plain"));

    /** NUL and lone surrogates are left out: HTML cannot carry them. */
    @Provide
    Arbitrary<String> texts() {
        var markup = Arbitraries.of(
                "\"",
                "'",
                "<",
                ">",
                "&",
                "&amp;",
                "&#60;",
                "\"><script>",
                "</textarea>",
                "</option>",
                "<!--",
                " onfocus=a ",
                "\n",
                "\r",
                "\t",
                ":",
                "{control}",
                "[_1]",
                "{0}",
                "$1",
                "\\",
                "😀");
        var any = Arbitraries.strings()
                .withCharRange('\u0001', '\uD7FF')
                .withCharRange('\uE000', '\uFFFF')
                .ofMinLength(1)
                .ofMaxLength(4);
        return Arbitraries.oneOf(markup, any)
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(parts -> String.join("", parts))
                // A blank text is no label, and textarea's first newline has a test of its own.
                .map(text -> "a" + text);
    }

    private static Element page(String text) {
        var form = FormDiva.builder("test")
                .set("keep_placeholders", true)
                .field(
                        "line",
                        field -> field.label(text)
                                .placeholder(text)
                                .comment(text)
                                .set("attributes", Map.of("title", text)))
                .field("area", field -> field.type("textarea"))
                .field(
                        "menu",
                        field -> field.type("select")
                                .values(Choice.of(text, text).inGroup(text)))
                .field("radio", field -> field.type("radio"))
                .field("retired", field -> field.type("checkbox").values())
                .hidden("hidden")
                .build();
        var data = Map.of("line", text, "area", text, "menu", text, "radio", text, "retired", text, "hidden", text);
        return parse(form.generate(data, Map.of("radio", List.of(Choice.of(text)))));
    }

    private static List<String> shape(Element page) {
        return page.getAllElements().stream()
                .map(element -> element.tagName()
                        + element.attributes().asList().stream()
                                .map(Map.Entry::getKey)
                                .toList())
                .toList();
    }

    @Property(seed = "20011002", tries = 500)
    void anyTextParsesBackAndAddsNothing(@ForAll("texts") String text) {
        var page = page(text);
        assertThat(shape(page)).isEqualTo(SHAPE);
        assertThat(page.select("[name=line], [selected], [checked], [name=hidden]")
                        .eachAttr("value"))
                .hasSize(5)
                .containsOnly(text);
        assertThat(List.of(
                        page.select("input").attr("placeholder"),
                        page.select("input").attr("title"),
                        page.select("optgroup").attr("label")))
                .containsOnly(text);
        assertThat(page.select("label[for=formdiva_line], .diva-comment, textarea, [selected], [checked] + label"))
                .extracting(Element::wholeText)
                .hasSize(6)
                .containsOnly(text);
    }
}
