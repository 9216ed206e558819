package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.chosen;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckboxTest {

    @Test
    void isOneBoxWithSpringsMarker() {
        assertTree(filled("type: checkbox, required: true", true), """
                <input type=checkbox name=f id=formdiva_f value=true required checked>
                <input type=hidden name=_f value=on>""");
    }

    @Test
    void isTickedByATrueValue() {
        assertThat(List.of(true, "true", "on", "YES", 1))
                .allSatisfy(
                        yes -> assertThat(chosen(filled("type: checkbox", yes))).hasSize(1));
        assertThat(Arrays.asList(false, "false", "no", 0, "", null))
                .allSatisfy(no -> assertThat(chosen(filled("type: checkbox, default: true", no)))
                        .isEmpty());
    }

    @Test
    void falseIsAValueThatBeatsTheDefault() {
        var form = field("type: checkbox, default: yes");
        assertThat(chosen(form.prefill().html())).hasSize(1);
        assertThat(chosen(form.prefill(Map.of("f", false)).html())).isEmpty();
    }

    @Test
    void inExtraOnlyCheckedTicksIt() {
        assertThat(chosen(blank("type: checkbox, extra: checked"))).hasSize(1);
        assertThat(chosen(blank("type: checkbox, extra: value=yes"))).isEmpty();
        assertThat(chosen(blank("type: checkbox, extra: checked value=agreed"))).hasSize(1);
        assertThat(chosen(filled("type: checkbox, extra: checked", false))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"disabled", "readonly"})
    void oneThatCannotChangeHasNoMarker(String key) {
        assertTree(
                filled("type: checkbox, " + key + ": true", true),
                "<input type=checkbox name=f id=formdiva_f value=true disabled checked>");
    }

    @Test
    void optionsForOneCallMakeItAGroup() {
        var form = field("type: checkbox");
        var group = form.generate(Map.of("f", "b"), Map.of("f", List.of("a", "b")));
        assertThat(select(group, "fieldset [type=checkbox]").eachAttr("value")).containsExactly("a", "b");
        assertThat(chosen(group.html())).containsExactly("b");
        assertThat(select(form.generate(), "[type=checkbox]").eachAttr("value")).containsExactly("true");
    }
}
