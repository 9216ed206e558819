package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.report;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of HTML::FormWidgets that stand for Diva's own. */
class SynonymsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Textfield       | pclass: wide                      | label_class: wide
            Password        | subtype: Verify                   | verify: true
            Checkbox        | checked: 1                        | default: true
            Checkbox        | values: [a, b], labels: {a: One}  | values: ["a:One", b]
            PopupMenu       | values: [a, b], labels: {a: One}  | values: ["a:One", b]
            RadioGroup      | values: [a, b], labels: {b: Two}  | values: [a, "b:Two"]
            ScrollingList   | values: [a, b], labels: {b: Two}  | values: [a, "b:Two"]
            GroupMembership | all: [a, b], current: [b]         | values: [a, b], default: [b]
            Freelist        | values: ["a:b", c]                | default: ["a:b", c]
            Slider          | range: [1, 5]                     | min: 1, max: 5
            Slider          | offset: -10, steps: 40            | min: -10, max: 30
            Slider          | offset: 5                         | min: 5, max: 105
            Slider          | steps: 10, max: 7                 | min: 0, max: 7
            Button          | text: Send                        | label: Send
            SidebarPanel    | header: More                      | label: More
            SidebarPanel    | header: {text: More}              | label: More
            List            | values: ["a:b", c]                | data: ["a:b", c]
            Menu            | values: [{text: A, href: /a}]     | data: [{text: A, href: /a}]
            Table           | values: [[a, b]]                  | data: [[a, b]]
            """)
    void giveTheSameMarkup(String type, String theirs, String ours) {
        assertThat(field("type: " + type + ", " + theirs).generate().html())
                .isEqualTo(field("type: " + type + ", " + ours).generate().html());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            password, subtype: twice          | Unknown subtype 'twice'.
            select, values: [a], labels: [b]  | 'labels' cannot be a list.
            select, labels: {a: b}            | There are no 'values' for the 'labels'.
            slider, range: [1]                | Write the two ends
            slider, steps: many               | 'steps' cannot be 'many'.
            button, text: [a]                 | 'text' cannot be a list.
            text, all: [a]                    | Unknown key 'all'.
            """)
    void reportMistakes(String keys, String expected) {
        assertThat(report("fields: [{name: f, type: " + keys + "}]")).contains(expected);
    }
}
