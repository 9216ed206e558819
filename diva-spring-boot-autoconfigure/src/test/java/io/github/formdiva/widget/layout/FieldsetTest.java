package io.github.formdiva.widget.layout;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Definitions.load;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.Forms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldsetTest {

    private static final String FORMS = """
            whole:
              fields:
                - plan
                - name: outer
                  type: fieldset
                  access: []
                  fields: [{type: panel, label: Inner, fields: [{name: pay, access: any}]}]
                - {type: fieldset, label: Fixed, readonly: true, fields: [code]}
                - {type: fieldset, label: Pro, show_when: {plan: PRO}, fields: [{name: seats, required: true}]}
            flat: {extends: whole, neworder: [plan, pay, code]}
            carried: {extends: whole, neworder: [plan], newhidden: [pay, code]}
            opened: {extends: flat, override: {outer: {access: any}}}
            """;

    @Test
    void protectsItsFieldsAlsoWhenADerivedFormTakesThemOut() {
        for (String name : List.of("whole", "flat", "carried")) {
            var form = load(FORMS).get(name);
            var stored = new HashMap<>(Map.of("pay", "4711", "code", "c"));
            var post = Map.of("plan", new String[] {"FREE"}, "pay", new String[] {"1"}, "code", new String[] {"d"});

            assertThat(form.generate(stored).html()).as(name).doesNotContain("4711");
            assertThat(Forms.bind(form, stored, post).apply())
                    .as(name)
                    .isEqualTo(Map.of("plan", "FREE", "pay", "4711", "code", "c"));
        }
        assertThat(load(FORMS).get("opened").generate(Map.of("pay", "4711")).html())
                .contains("4711");
    }

    @Test
    void itsConditionCoversItsFields() {
        var form = load(FORMS).get("whole");

        assertThat(select(form.generate(), "[hidden] fieldset [name=seats]")).hasSize(1);
        assertThat(Forms.bind(form, new HashMap<>(), Map.of("plan", new String[] {"PRO"}))
                        .errors()
                        .hasFieldErrors("seats"))
                .isTrue();
    }
}
