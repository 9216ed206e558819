package io.github.formdiva.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.Forms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Any text as options, in a definition and line by line in a call: whatever a page offers can be chosen. */
public final class OptionsFuzzer {

    private static final List<String> TYPES = List.of("select", "radio", "checkbox", "tree", "membership");
    private static final FormDiva SELECT =
            Forms.load("fields: [{name: f, type: select}]").get("form");

    private OptionsFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        chooseEach(SELECT, Map.of("f", text.lines().toList()));
        String type = TYPES.get(input.length % TYPES.size());
        try {
            String yaml = "fields:\n- name: f\n  type: " + type + "\n  values:\n" + text.indent(4);
            chooseEach(Forms.load(yaml).get("form"), null);
        } catch (DefinitionException expected) {
        }
    }

    private static void chooseEach(FormDiva form, Map<String, ?> values) {
        String html = form.generate(null, values).html();
        // As a browser would, which jsoup leaves to its caller.
        String received = html.replaceAll("\\p{Cs}|\\x00", "\uFFFD");
        for (Element option : Jsoup.parse(received).select("option, input[name=f]")) {
            if (!option.hasAttr("disabled")) {
                String[] posted = {option.attr("value").replaceAll("\r\n?|\n", "\r\n")};
                assertThat(Forms.bind(form, new HashMap<>(), Map.of("f", posted), values)
                                .errors()
                                .getAllErrors())
                        .as("%s in %s", option, html)
                        .isEmpty();
            }
        }
    }
}
