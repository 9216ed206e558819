package io.github.formdiva.widget.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.Definitions;
import io.github.formdiva.support.Markup;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Renders a form of one field, whose data is under the name {@code f}. */
final class Pages {

    static final String HOSTILE = "\"'><script>go()</script></pre></td>&amp;";

    private Pages() {}

    static FormDiva form(String field) {
        return Definitions.load("page:\n  fields:\n    - " + field + "\n").get("page");
    }

    static Element render(String field) {
        return parse(form(field).generate());
    }

    static Element render(String field, Object value) {
        return parse(form(field).generate(Map.of("f", value)));
    }

    static Element parse(RenderedForm form) {
        return Markup.parse(form.fields().get(0).input());
    }

    /** Compares trees, so the order of attributes and the line breaks between tags do not matter. */
    static void assertMarkup(Element page, String expected) {
        Markup.assertTree(page, Markup.parse(expected.replace("\n", "")));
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
