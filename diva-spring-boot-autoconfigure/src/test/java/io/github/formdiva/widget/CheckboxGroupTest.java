package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.chosen;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CheckboxGroupTest {

    @Test
    void aRequiredGroupRequiresNoSingleBox() {
        assertTree(filled("type: checkbox, required: true, values: [a, 'b:Bee']", List.of("b")), """
                <div role=group id=formdiva_f aria-labelledby=formdiva_f_label>
                  <div class=diva-check>
                    <input type=checkbox name=f id=formdiva_f_a value=a><label for=formdiva_f_a>a</label>
                  </div>
                  <div class=diva-check>
                    <input type=checkbox name=f id=formdiva_f_b value=b checked><label for=formdiva_f_b>Bee</label>
                  </div>
                  <input type=hidden name=_f value=on>
                </div>""");
        assertThat(select(blank("type: checkbox, extra: required, values: [a]"), "[required]"))
                .isEmpty();
    }

    @Test
    void takesCollectionsAndArrays() {
        assertThat(List.of(List.of(3, 1), Set.of("1", "3"), new int[] {1, 3}, new String[] {"3", null, "1", "3"}))
                .allSatisfy(value -> assertThat(chosen(filled("type: checkbox, values: [1, 2, 3]", value)))
                        .containsExactly("1", "3"));
    }

    @Test
    void takesSeveralDefaults() {
        assertThat(chosen(blank("type: checkboxes, values: [a, b, c], default: [c, a]")))
                .containsExactly("a", "c");
    }

    @Test
    void keepsStoredValuesThatAreNoLongerOffered() {
        assertThat(chosen(filled("type: checkbox, values: [a, b]", List.of("old:one", "b"))))
                .containsExactly("b", "old:one");
    }
}
