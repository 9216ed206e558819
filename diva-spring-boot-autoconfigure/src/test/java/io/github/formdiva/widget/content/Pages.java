package io.github.formdiva.widget.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.error.DefinitionException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.springframework.core.io.ByteArrayResource;

/** Renders a form of one field, whose data is under the name {@code f}. */
final class Pages {

    static final String HOSTILE = "\"'><script>go()</script></pre></td>&amp;";

    private Pages() {}

    static FormDiva form(String field) {
        byte[] yaml = ("page:\n  fields:\n    - " + field + "\n").getBytes(UTF_8);
        return DivaForms.load(new ByteArrayResource(yaml)).get("page");
    }

    static Element render(String field) {
        return parse(form(field).generate());
    }

    static Element render(String field, Object value) {
        return parse(form(field).generate(Map.of("f", value)));
    }

    static Element parse(RenderedForm form) {
        return Jsoup.parseBodyFragment(form.fields().get(0).input()).body();
    }

    /** Compares trees, so the order of attributes and the line breaks between tags do not matter. */
    static void assertMarkup(Element page, String expected) {
        assertThat(tree(page))
                .isEqualTo(
                        tree(Jsoup.parseBodyFragment(expected.replace("\n", "")).body()));
    }

    private static String tree(Node node) {
        if (node instanceof TextNode text) {
            return "'" + text.getWholeText() + "'";
        }
        return node.nodeName()
                + new TreeMap<>(node.attributes().asList().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                + node.childNodes().stream().map(Pages::tree).toList();
    }

    static void assertStaysText(Element element) {
        assertThat(element.wholeText()).isEqualTo(HOSTILE);
        assertThat(element.root().select("script")).isEmpty();
    }

    static void assertMistake(String field, String... parts) {
        assertThatThrownBy(() -> form(field))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContainingAll(parts);
    }
}
