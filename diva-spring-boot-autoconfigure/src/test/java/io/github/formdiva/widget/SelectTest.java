package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.chosen;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectTest {

    @ParameterizedTest
    @ValueSource(strings = {"select", "popupMenu", "popup_menu"})
    void startsWithAnEmptyOption(String type) {
        assertTree(filled("type: " + type + ", values: [a, 'b:Bee']", "b"), """
                <select name=f id=formdiva_f>
                  <option value='' label=' '></option>
                  <option value=a id=formdiva_f_a>a</option>
                  <option value=b id=formdiva_f_b selected>Bee</option>
                </select>""");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "blank: false, values: [a] | a",
                "blank: Choose, values: [a] | Choose a",
                "placeholder: Pick, values: [a] | Pick a",
                "values: [':None', a] | None a"
            })
    void theEmptyOptionCanBeNamedOrDropped(String keys, String labels) {
        assertThat(select(blank("type: select, " + keys), "option").stream().map(Element::text))
                .containsExactly(labels.split(" "));
    }

    @Test
    void aStoredValueThatIsNoLongerOfferedStays() {
        var markup = filled("type: select, blank: false, values: [a]", "<old>:one");
        assertThat(select(markup, "option").eachText()).containsExactly("a", "<old>:one");
        assertThat(chosen(markup)).containsExactly("<old>:one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"type: select, multiple: true", "type: select, extra: multiple", "type: scrollingList"})
    void takesSeveralValues(String keys) {
        assertTree(filled(keys + ", height: 4, values: [a, b]", new String[] {"a", "b"}), """
                <select name=f id=formdiva_f multiple size=4>
                  <option value=a id=formdiva_f_a selected>a</option>
                  <option value=b id=formdiva_f_b selected>b</option>
                </select>
                <input type=hidden name=_f value=on>""");
    }

    @Test
    void isDisabledWhenReadOnly() {
        assertThat(select(blank("type: select, readonly: true, values: [a]"), "select[disabled]:not([readonly])"))
                .hasSize(1);
    }

    /** Declared options are written in precompiled blocks, and a call's one by one. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 8, 9, 64, 65, 513})
    void longListsAreWholeWhicheverOptionsAreChosen(int count) {
        var options = IntStream.range(0, count).mapToObj(i -> "o" + i).toList();
        var form = field("type: select, multiple: true, values: " + options);
        var random = new Random(count);
        for (int i = 0; i < 40; i++) {
            var data = Map.of(
                    "f", random.ints(i % 5, 0, count).mapToObj(options::get).toList());
            assertThat(form.generate(data).html())
                    .isEqualTo(form.generate(data, Map.of("f", options)).html());
        }
    }
}
