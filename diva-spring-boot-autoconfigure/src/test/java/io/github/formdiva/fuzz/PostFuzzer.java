package io.github.formdiva.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.support.Forms;
import java.util.HashMap;
import java.util.Map;
import org.springframework.util.StringUtils;

/**
 * Any names and values, one {@code name=value} a line: binding throws nothing and changes nothing, what was posted
 * stays text, and a valid submission can be applied.
 */
public final class PostFuzzer {

    private static final FormDiva FORM = Forms.validated("""
            model: io.github.formdiva.fuzz.Order
            live: true
            fields:
              - name
              - gift
              - {name: tags, type: checkbox, values: [a, b, {value: c, disabled: true}]}
              - {name: details.email, multiple: true}
              - details.code
              - details.price
              - details.serial
              - {name: details.weight, min: -5, step: 0.25}
              - {name: details.share, type: range}
              - details.level
              - details.grade
              - {name: details.day, min: 2000-01-01, step: 7}
              - {name: details.time, min: "22:00", max: "06:00"}
              - details.month
              - details.moment
              - details.link
              - details.token
              - details.currency
              - details.language
              - {name: details.weekday, type: radio}
              - details.numbers
              - {name: more.note, type: textarea, show_when: {gift: true}}
              - {name: more.colour, type: color}
              - {name: more.week, type: week}
              - {name: more.town, type: chooser, values: [Oslo, Rome]}
              - {name: more.teams, type: membership, values: [x, y]}
              - {name: more.node, type: tree, values: {top: [p, q]}}
              - {name: secret, type: password, mapped: false}
              - {name: photo, type: file, mapped: false}
              - {name: lines, max: 4, fields: [count, {name: parts, min: 1, fields: [name]}]}
            hidden: [details.stamp]
            """);

    private PostFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Map<String, String[]> post = new HashMap<>();
        for (String line : StringUtils.delimitedListToStringArray(new String(input, UTF_8), "\n")) {
            String[] pair = line.split("=", 2);
            post.put(pair[0], StringUtils.addStringToArray(post.get(pair[0]), pair.length > 1 ? pair[1] : ""));
        }
        bind(new Order(), post);
        bind(input.length % 2 == 0 ? Order.class : new HashMap<>(Map.of("name", "Demo")), post);
    }

    private static void bind(Object target, Map<String, String[]> post) {
        String before = target.toString();
        Submission<Object> submission = Forms.bind(FORM, target, post);
        submission.problem();
        submission.changed();
        submission.value("lines");
        assertThat(submission.form().html()).doesNotContain("<script");
        assertThat(target).hasToString(before);
        if (submission.isValid()) {
            FORM.generate(submission.apply()).html();
        }
    }
}
