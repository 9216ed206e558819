package io.github.formdiva.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Any text as {@code extra}: it is a mistake, or it gives attributes and nothing else. */
public final class ExtraFuzzer {

    private static final List<String> TYPES = List.of("text", "number", "date", "textarea", "hidden", "file", "range");

    private ExtraFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String extra = new String(input, UTF_8);
        String type = TYPES.get(input.length % TYPES.size());
        try {
            String html = FormDiva.builder("form")
                    .field("f", field -> field.set("type", type).set("extra", extra))
                    .build()
                    .generate()
                    .field("f")
                    .input();
            List<Element> elements = Jsoup.parseBodyFragment(html).body().select("body *");
            assertThat(elements).as(html).hasSize(1);
            assertThat(elements.get(0).attr("name")).as(html).isEqualTo("f");
            if (extra.toLowerCase(Locale.ROOT).contains("type")) {
                FormDiva.builder("form")
                        .field("f", field -> field.set("extra", extra))
                        .build()
                        .generate()
                        .html();
            }
        } catch (DefinitionException expected) {
        }
    }
}
