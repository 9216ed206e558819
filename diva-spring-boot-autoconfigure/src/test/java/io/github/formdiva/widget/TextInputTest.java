package io.github.formdiva.widget;

import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.parse;
import static io.github.formdiva.widget.Controls.blank;
import static io.github.formdiva.widget.Controls.control;
import static io.github.formdiva.widget.Controls.filled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.error.DataException;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {

    @ParameterizedTest
    @CsvSource({
        "text,text",
        "search,search",
        "tel,tel",
        "url,url",
        "email,email",
        "textfield,text",
        "EMail,email",
        "TextField,text"
    })
    void isAnInputOfItsType(String type, String html) {
        assertTree(filled("type: " + type, "x"), "<input type=" + html + " name=f id=formdiva_f value=x>");
    }

    @Test
    void takesTheRulesOfText() {
        assertTree(
                blank(
                        "required: true, readonly: yes, minlength: 2, maxlength: 9, pattern: '[a-z\"]+', width: 12, p: Hint, d: ab, min: 1"),
                """
                <input type=text name=f id=formdiva_f required readonly minlength=2 maxlength=9 pattern='[a-z"]+'
                    size=12 placeholder=Hint value=ab>""");
    }

    @Test
    void onlyEmailTakesSeveral() {
        assertThat(control(blank("type: email, multiple: true")).hasAttr("multiple"))
                .isTrue();
        assertThat(control(blank("type: url, multiple: true")).hasAttr("multiple"))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "  two  spaces ", "\"><script>alert(1)</script>", "&amp;", "it's", "a\tb", "😀"})
    void keepsTheValue(String value) {
        assertThat(parse(filled("type: text", value)).children())
                .singleElement()
                .extracting(Element::val)
                .isEqualTo(value);
    }

    @Test
    void showsZeroAndFalse() {
        assertThat(control(filled("type: text", 0)).val()).isEqualTo("0");
        assertThat(control(filled("type: text", false)).val()).isEqualTo("false");
        assertThat(control(blank("default: 0")).val()).isEqualTo("0");
    }

    @Test
    void refusesSeveralValues() {
        assertThatExceptionOfType(DataException.class)
                .isThrownBy(() -> filled("type: text", List.of("a", "b")))
                .withMessageContainingAll("'test'", "'f'", "holds one");
    }
}
