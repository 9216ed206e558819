package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.form;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

class XhtmlContentTest {

    /** XML forbids the control character, and Markdown would make another from the reference. */
    private static final String TEXT = "a\u0001 &#2; <b> & &nbsp;\\\n![c](d)\n\n---";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "label",
                "note",
                "paragraphs",
                "rule",
                "anchor",
                "image",
                "list",
                "menu",
                "cloud",
                "table",
                "async",
                "markdown"
            })
    void staysWellFormed(String type) throws Exception {
        assertWellFormed(new Site("{name: f, type: " + type + "}"), TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "source", "html", "csv, select: 0"})
    void soDoesAFile(String subtype, @TempDir Path root) throws Exception {
        Files.writeString(root.resolve("a"), TEXT);

        assertWellFormed(
                new Site("{name: f, type: file-view, subtype: " + subtype + "}", "diva.file-view.root=" + root), "a");
    }

    private static void assertWellFormed(Site site, String value) throws Exception {
        String markup = site.with(runner -> runner.withPropertyValues("diva.content-type=application/xhtml+xml"))
                .call((forms, form) -> forms.generate(form, Map.of("f", value)).html());
        var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();

        assertThat(parser.parse(new InputSource(new StringReader(markup)))
                        .getDocumentElement()
                        .hasChildNodes())
                .isTrue();
        assertThat(markup).doesNotContain("diva-file-notice");
    }
}
