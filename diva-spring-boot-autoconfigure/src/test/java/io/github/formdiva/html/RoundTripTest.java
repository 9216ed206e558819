package io.github.formdiva.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;

/** Any text comes back from a parser as it went in, except for characters that the format cannot carry. */
class RoundTripTest {

    @Property(seed = "20010102")
    void htmlParsesBack(@ForAll("texts") String text, @ForAll("containers") String name) {
        String expected = replacing(text, c -> c == 0);

        var body = Jsoup.parseBodyFragment(build(Html.HTML, name, text)).body();

        assertThat(body.childNodes()).hasSize(1);
        var parsed = body.child(0);
        assertThat(parsed.children()).isEmpty();
        assertThat(parsed.attributesSize()).isEqualTo(1);
        assertThat(parsed.attr("title")).isEqualTo(expected);
        assertThat(parsed.wholeText()).isEqualTo(expected);
    }

    @Property(seed = "20010102")
    void xhtmlParsesBack(@ForAll("texts") String text, @ForAll("containers") String name) throws Exception {
        String expected = replacing(text, c -> (c < ' ' && "\t\n\r".indexOf(c) < 0) || c == 0xFFFE || c == 0xFFFF);
        byte[] bytes = build(Html.XHTML, name, text).getBytes(StandardCharsets.UTF_8);

        var parsed = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes))
                .getDocumentElement();

        assertThat(parsed.getElementsByTagName("*").getLength()).isZero();
        assertThat(parsed.getAttributes().getLength()).isEqualTo(1);
        assertThat(parsed.getAttribute("title")).isEqualTo(expected);
        assertThat(parsed.getTextContent()).isEqualTo(expected);
    }

    @Provide
    Arbitrary<String> containers() {
        return Arbitraries.of("p", "pre", "textarea");
    }

    @Provide
    Arbitrary<String> texts() {
        var syntax =
                Arbitraries.of("\"><script>", "</textarea>", "&amp;", "&#", "]]>", "<!--", "'", "\r\n", "\n", "\t");
        var edges = Arbitraries.of("\0", "\uD83D", "\uDE00", "\uD83D\uDE00", "\uFFFE", "\uFFFF", "\u0085", "\u2028");
        var ascii = Arbitraries.integers().between(0, 0x7F).map(Character::toString);
        var any = Arbitraries.integers().between(0, Character.MAX_CODE_POINT).map(Character::toString);
        return Arbitraries.oneOf(syntax, edges, ascii, any).list().ofMaxSize(20).map(parts -> String.join("", parts));
    }

    private static String build(Html html, String name, String text) {
        return html.element(name).attr("title", text).text(text).toString();
    }

    /** Puts U+FFFD for lone surrogates and for the forbidden characters. */
    private static String replacing(String text, IntPredicate forbidden) {
        int[] kept = text.codePoints()
                .map(c -> Character.getType(c) == Character.SURROGATE || forbidden.test(c) ? 0xFFFD : c)
                .toArray();
        return new String(kept, 0, kept.length);
    }
}
