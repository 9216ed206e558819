package io.github.formdiva.widget.content;

import static io.github.formdiva.widget.content.Pages.HOSTILE;
import static io.github.formdiva.widget.content.Pages.assertStaysText;
import static io.github.formdiva.widget.content.Pages.form;
import static io.github.formdiva.widget.content.Pages.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.web.FormHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileViewWidgetTest {

    private static final String MISSING = "The file is not available.";
    private static final String SELECTABLE = "{name: f, type: file-view, path: a.csv, select: CODE}";

    @TempDir
    Path directory;

    private Path root;

    @BeforeEach
    void createRoot() throws IOException {
        root = Files.createDirectory(directory.resolve("root"));
        write("a.csv", "Stock;\n\nname;code\nTea;T,1\nCocoa;C2\nLoose;\n");
    }

    @Test
    void showsTextThatTheDefinitionOrTheDataNames() throws IOException {
        write("a.txt", "\nfirst\r\nsecond\n");
        write("b.txt", HOSTILE);
        Site site = site("{name: f, type: file-view, path: a.txt}");

        assertThat(site.render().selectFirst("pre").wholeText()).isEqualTo("\nfirst\nsecond");
        assertStaysText(site.render("b.txt").selectFirst("pre"));
    }

    @Test
    void expandsTheTabsOfSource() throws IOException {
        write("A.java", "\ta\nab\t<c>");

        assertThat(site("{type: file-view, path: A.java, subtype: source, tabstop: 3}")
                        .render()
                        .select("pre code span"))
                .extracting(Element::wholeText)
                .containsExactly("   a", "ab <c>");
    }

    @Test
    void putsHtmlInASandbox() throws IOException {
        write("a.html", HOSTILE);
        Element frame =
                site("{type: file-view, path: a.html, height: 90}").render().selectFirst("iframe[sandbox]");

        assertThat(frame.attr("sandbox")).isEmpty();
        assertThat(frame.attr("srcdoc")).isEqualTo(HOSTILE);
        assertThat(frame.attr("title")).isEqualTo("a.html");
        assertThat(frame.attr("height")).isEqualTo("90");
    }

    @Test
    void showsCsvAsATableOfText() throws IOException {
        write("b.csv", "a:b\n1:\"" + HOSTILE.replace("\"", "\"\"") + "\"\n2\n");
        Element page = site("{type: file-view, path: b.csv, delimiter: ':', header: false}")
                .render();

        assertThat(page.select("th")).isEmpty();
        assertThat(page.select("td")).hasSize(6);
        assertStaysText(page.select("td").get(3));
    }

    @Test
    void postsTheKeysOfSelectedRowsAndKeepsThemTicked() {
        Site site = site(SELECTABLE);
        site.request.setMethod("POST");
        site.request.addParameter("p.f", "T,1");
        Element page = Pages.parse(site.call((forms, form) ->
                forms.bind(form.withPrefix("p"), new HashMap<>()).form()));

        assertThat(page.select("caption").text()).isEqualTo("Stock");
        assertThat(page.select("th").eachText()).containsExactly("Select", "name", "code");
        assertThat(page.select("input[type=checkbox][name=p.f]").eachAttr("value"))
                .containsExactly("T,1", "C2");
        assertThat(page.select("input[checked]").eachAttr("aria-label")).containsExactly("Select T,1");
    }

    @Test
    void selectsByNumberAndLinesOfText() throws IOException {
        write("a.txt", "one\n\ntwo\n");

        assertThat(keys("{name: f, type: file-view, path: a.csv, select: 0}")).containsExactly("Tea", "Cocoa", "Loose");
        assertThat(keys("{name: f, type: file-view, path: a.txt, select: 0}")).containsExactly("one", "two");
    }

    @Test
    void hasNoCheckboxesOnTheReadOnlyPage() {
        Element page = Pages.parse(site(SELECTABLE).call(FormHelper::display));

        assertThat(page.select("input")).isEmpty();
        assertThat(page.select("th").eachText()).containsExactly("name", "code");
    }

    @Test
    void readsNothingOutsideTheRoot() throws IOException {
        Path secret = Files.writeString(
                Files.createDirectory(directory.resolve("root2")).resolve("s.txt"), "secret");
        Files.createSymbolicLink(root.resolve("out.txt"), secret);
        Files.createSymbolicLink(root.resolve("out"), secret.getParent());
        Files.createSymbolicLink(root.resolve("in.txt"), write("a.txt", "open"));
        Files.createDirectory(root.resolve("sub"));

        site("{name: f, type: file-view}").call((forms, form) -> {
            UnaryOperator<String> shown =
                    path -> Pages.parse(forms.generate(form, Map.of("f", path))).text();
            assertThat(Stream.of(
                                    "../root2/s.txt",
                                    "sub/../../root2/s.txt",
                                    secret.toString(),
                                    "out.txt",
                                    "out/s.txt",
                                    "..\\root2\\s.txt",
                                    "a.txt\0",
                                    "sub",
                                    ".",
                                    "none.txt")
                            .map(shown))
                    .containsOnly(MISSING);
            return assertThat(Stream.of("in.txt", "sub/../a.txt").map(shown)).containsOnly("open");
        });
    }

    @Test
    void readsBelowAClasspathRootAlsoInAJar() {
        Site folder = new Site("{name: f, type: file-view}", "diva.file-view.root=classpath:content-widgets/files/");
        Site jar = new Site("{name: f, type: file-view}", "diva.file-view.root=classpath:META-INF/spring");

        assertThat(folder.render("note.txt").text()).isEqualTo("From the classpath");
        assertThat(folder.render("../card.html").text()).isEqualTo(MISSING);
        assertThat(jar.render("aot.factories").text()).contains("org.springframework");
        assertThat(jar.render("../MANIFEST.MF").text()).isEqualTo(MISSING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void showsTheEndOfALargeLogAndRefusesOtherLargeFiles(String encoding) throws IOException {
        Files.write(root.resolve("a.log"), ("first\n" + "éé€\n".repeat(500) + "last\n").getBytes(encoding));
        Element log = site("{type: file-view, path: a.log}", "diva.file-view.max-size=1KB")
                .render();
        Element text = site("{type: file-view, path: a.log, subtype: text}", "diva.file-view.max-size=1KB")
                .render();

        assertThat(log.select("p").text()).isEqualTo("The file is large, so only its end is shown.");
        assertThat(log.selectFirst("pre").wholeText()).matches("(éé€\n){100,130}last");
        assertThat(text.text()).isEqualTo("The file is not shown, because it is larger than 1 KB.");
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        write("quote.csv", "code,b\n1,2\n\"3,4\n5,6\n");
        write("other.csv", "a,b\n1,2\n");
        write("wide.csv", "code" + ",a".repeat(2000) + "\n1".repeat(1000));
        Files.write(root.resolve("book.csv"), new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, 8});
        Files.write(root.resolve("old.csv"), "code\nCafé\n".getBytes("windows-1252"));

        site(SELECTABLE)
                .call((forms, form) -> assertThat(Stream.of("quote", "other", "wide", "book", "old")
                                .map(name -> Pages.parse(forms.generate(form, Map.of("f", name + ".csv")))
                                        .select("p")
                                        .text()))
                        .containsExactly(
                                "The file is not shown, because the quotation marks from line 3 on do not match.",
                                "The file is not shown, because it has no column CODE.",
                                "The file is not shown, because its rows differ too much in length.",
                                "The file is not shown, because it is not a text file.",
                                "The file is not UTF-8 and was read as windows-1252, so some letters may be wrong."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            path: ../a.txt                | is not below the root
            path: /a.txt                  | is not below the root
            path: a, subtype: pdf         | Unknown subtype 'pdf'
            path: a, encoding: latin-99   | Unknown encoding 'latin-99'
            path: a.csv, delimiter: ab    | cannot separate cells
            path: a.csv, select: 0        | Add a 'name'
            path: a.log, select: 0        | Only the rows of csv and text
            """)
    void reportsMistakes(String keys, String problem) {
        assertThatThrownBy(() -> site("{type: file-view, " + keys + "}").render())
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void needsARootAndTheApplication() {
        assertThatThrownBy(() -> new Site(SELECTABLE).render()).hasMessageContaining("Set diva.file-view.root");
        assertThatThrownBy(() -> render(SELECTABLE))
                .hasMessageContainingAll("'file-view' needs the application", "FormHelper");
    }

    private List<String> keys(String field) {
        return site(field).render().select("input").eachAttr("value");
    }

    private Site site(String field, String... settings) {
        return new Site(field, settings).with(runner -> runner.withPropertyValues("diva.file-view.root=" + root));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(root.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, '', ''", "UTF-8, \uFEFF, ''", "UTF-16LE, \uFEFF, ''", "UTF-8, '', ', encoding: UTF-8'"})
    void saysThatAByteCouldNotBeRead(String charset, String mark, String keys) throws IOException {
        byte[] whole = (mark + "code\nCrème brûlée à côté \uFFFD\n").getBytes(charset);
        byte[] damaged = Arrays.copyOf(whole, whole.length + 1);
        damaged[whole.length] = (byte) 0xEB;
        Files.write(root.resolve("whole.csv"), whole);
        Files.write(root.resolve("damaged.csv"), damaged);

        site("{name: f, type: file-view" + keys + "}")
                .call((forms, form) -> assertThat(Stream.of("whole", "damaged")
                                .map(name -> Pages.parse(forms.generate(form, Map.of("f", name + ".csv")))
                                        .select("p")
                                        .text()))
                        .containsExactly(
                                "",
                                "Parts of the file are not valid " + charset
                                        + ", so some letters are shown as \uFFFD."));
    }
}
