package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.chosen;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RadioGroupTest {

    @Test
    void labelsEachOptionAndTheGroup() {
        var field = field("type: radio, required: true, default: 0, values: ['1:Yes', '0:No']")
                .generate()
                .field("f");
        assertTree(field.label(), "<label id=formdiva_f_label>F</label>");
        assertTree(field.input(), """
                <div role=radiogroup id=formdiva_f aria-labelledby=formdiva_f_label>
                  <div class=diva-check>
                    <input type=radio name=f id=formdiva_f_1 value=1 required><label for=formdiva_f_1>Yes</label>
                  </div>
                  <div class=diva-check>
                    <input type=radio name=f id=formdiva_f_0 value=0 required checked><label for=formdiva_f_0>No</label>
                  </div>
                  <input type=hidden name=_f-shown value=on>
                </div>""");
    }

    record Consent(boolean f) {}

    @Test
    void aBooleanGoesBothWaysThroughOneAndZero() {
        var form = field("type: radio, values: ['1:Yes', '0:No']");
        var stored = new Consent(false);
        try (var application = new TestApplication(Map.of())) {
            var page = PostedForm.of(form.generate(stored));
            assertThat(application
                            .call(page.request(), Locale.ENGLISH, forms -> forms.bind(form, stored))
                            .apply())
                    .isEqualTo(stored);
            assertThat(application
                            .call(page.choose("f", "1").request(), Locale.ENGLISH, forms -> forms.bind(form, stored))
                            .apply())
                    .isEqualTo(new Consent(true));
        }
    }

    @Test
    void choosesNoneWithoutAValue() {
        assertThat(chosen(filled("type: radioGroup, default: a, values: [a, b]", null)))
                .isEmpty();
    }

    @Test
    void groupsAndDisablesOptions() {
        var markup = blank("type: radio, values: [{group: G, values: [a, {value: b, disabled: true}]}, c]");
        assertThat(select(markup, "fieldset > legend").text()).isEqualTo("G");
        assertThat(select(markup, "fieldset input").eachAttr("value")).containsExactly("a", "b");
        assertThat(select(markup, "[disabled]").eachAttr("value")).containsExactly("b");
    }

    @Test
    void columnsNeedTheStylesheet() {
        var form = field("type: radio, columns: 2, values: [a, b, c]").generate();
        assertThat(select(form, ".diva-grid-2 [type=radio]")).hasSize(3);
        assertThat(form.assets()).contains("diva.css");
        assertThat(field("type: radio, values: [a]").generate().assets()).isEmpty();
    }
}
