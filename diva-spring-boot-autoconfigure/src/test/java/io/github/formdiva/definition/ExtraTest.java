package io.github.formdiva.definition;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtraTest {

    private static String input(String keys) {
        return form("fields:\n- name: f\n  " + keys.replace("\n", "\n  "))
                .generate()
                .field("f")
                .input();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            autofocus data-a=1 data-b='x "y"' data-c = "it's" | autofocus data-a=1 data-b='x "y"' data-c="it's"
            TITLE="a &amp; b &lt; &apos;c&#39; &#128512;"      | title="a &amp; b < 'c' 😀"
            data-url="/find?a=1&copy=2"                        | data-url="/find?a=1&amp;copy=2"
            onclick="a > b && go()"                            | onclick="a > b &amp;&amp; go()"
            hx-on:click="a" @click.prevent="b" :class="c"      | hx-on:click=a @click.prevent=b :class=c
            disabled="disabled" required="false"               | disabled required
            min=1 max=2                                        | min=1 max=2
            """)
    void isParsedAndWrittenAgain(String extra, String attributes) {
        assertTree(
                input("extra: >-\n  " + extra), "<input type=text name=f id=formdiva_f value='' " + attributes + ">");
    }

    @Test
    void anAttributeActsAsItsKeyAndIsWrittenOnce() {
        var form = field("extra: 'type=email id=own placeholder=P value=V required maxlength=5'");
        assertThat(form.generate().html())
                .isEqualTo(field("type: email, id: own, placeholder: P, default: V, required: true, maxlength: 5")
                        .generate()
                        .html());
        assertTree(
                form.generate(Map.of("f", "x")).field("f").input(),
                "<input type=email name=f id=own required maxlength=5 value=x>");
    }

    @Test
    void theKeyWinsOverTheAttribute() {
        assertTree(
                input("required: false\nmaxlength: 3\nextra: required maxlength=9"),
                "<input type=text name=f id=formdiva_f maxlength=3 value=''>");
    }

    @Test
    void classesAndDescriptionsAreMerged() {
        assertTree(
                input("class: a\ncomment: C\nextra: class='b a' aria-describedby=help\nattributes: {class: c}"),
                "<input type=text name=f id=formdiva_f class='a b c' aria-describedby='formdiva_f-comment help' value=''>");
    }

    @Test
    void attributesAreTextAndNeverMarkup() {
        assertTree(
                input(
                        "attributes: {title: '\"><b>&amp;', data-n: 010, autofocus: true, disabled: false, spellcheck: false, '@click': go}"),
                "<input type=text name=f id=formdiva_f value='' title='\"><b>&amp;amp;' data-n=010 autofocus spellcheck=false @click=go>");
    }
}
