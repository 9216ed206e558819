package io.github.formdiva.widget;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HiddenInputTest {

    @Test
    void hasItsDefaultOnlyWithoutData() {
        var form = form("hidden: [{name: a, default: 0, comment: Unseen}, {name: b, id: own, type: number}]");
        assertTree(
                form.hidden(),
                "<input type=hidden name=a id=formdiva_a value=0><input type=hidden name=b id=own value=''>");
        assertThat(form.hidden(Map.of())).isEqualTo(form.hidden());
        assertThat(select(form.hidden(Map.of("b", 7)), "input").eachAttr("value"))
                .containsExactly("", "7");
        assertThat(select(form.prefill(Map.of("b", 7)).hidden(), "input").eachAttr("value"))
                .containsExactly("0", "7");
    }

    @Test
    void keepsAllOfExtraAndNoneOfTheFormsClasses() {
        assertTree(
                form("{input_class: wide, hidden: [{name: a, extra: 'required maxlength=3 class=x data-a=\"1\"'}]}")
                        .hidden(),
                "<input type=hidden name=a id=formdiva_a required maxlength=3 class=x data-a=1 value=''>");
    }

    @Test
    void repeatsForSeveralValues() {
        assertTree(
                form("hidden: [a]").hidden(Map.of("a", List.of("1", "\"2"))),
                "<input type=hidden name=a id=formdiva_a value=1><input type=hidden name=a value='\"2'>");
    }

    @Test
    void amongTheVisibleFieldsItHasNoLabel() {
        var field = field("type: hidden, default: x").generate().field("f");
        assertThat(field.label()).isEmpty();
        assertTree(field.html(), "<input type=hidden name=f id=formdiva_f value=x>");
    }
}
