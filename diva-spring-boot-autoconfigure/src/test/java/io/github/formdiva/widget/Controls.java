package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.select;

import io.github.formdiva.Submission;
import io.github.formdiva.support.Forms;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** The control of a form's one field, which is called "f". */
final class Controls {

    private Controls() {}

    static String blank(String keys) {
        return field(keys).generate().field("f").input();
    }

    static String filled(String keys, Object value) {
        return field(keys)
                .generate(Collections.singletonMap("f", value))
                .field("f")
                .input();
    }

    static Submission<Map<String, Object>> posted(String keys, String name, String... values) {
        return Forms.bind(field(keys), new HashMap<>(), Map.of(name, values));
    }

    static Element control(String markup) {
        return select(markup, "[name=f]").first();
    }

    static List<String> chosen(String markup) {
        return select(markup, "[selected], [checked]").eachAttr("value");
    }
}
