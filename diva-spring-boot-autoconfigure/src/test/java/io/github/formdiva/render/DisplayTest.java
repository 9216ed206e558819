package io.github.formdiva.render;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.assertTree;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.RenderedForm;
import io.github.formdiva.support.TestApplication;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.mock.web.MockHttpServletRequest;

class DisplayTest {

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(Map.of());

    private static RenderedForm display(String keys, Object value, String language) {
        return APPLICATION.call(
                new MockHttpServletRequest(),
                Locale.forLanguageTag(language),
                forms -> forms.display(field(keys), Collections.singletonMap("f", value)));
    }

    @Test
    void isADescriptionListWithoutControls() {
        var form = form("{fields: [{name: f, required: true, comment: C}, {name: go, type: submit}], hidden: [h]}");
        var page = APPLICATION.call(forms -> forms.display(form, Map.of("f", "<b>", "h", "1")));
        assertTree(
                page.html(), "<dl class=diva-field><dt id=formdiva_f_label>F</dt><dd id=formdiva_f>&lt;b></dd></dl>");
        assertThat(page.fields()).hasSize(1);
        assertThat(page.hidden()).isEmpty();
        assertTree(
                page.field("f").label() + page.field("f").input(),
                "<span id=formdiva_f_label>F</span><div id=formdiva_f>&lt;b></div>");
    }

    static Stream<Arguments> values() {
        return Stream.of(
                Arguments.of("type: number", new BigDecimal("1234.50"), "de", "1.234,50"),
                Arguments.of("type: number", 1234.5, "en", "1,234.5"),
                Arguments.of("type: number", 0, "en", "0"),
                Arguments.of("type: date", LocalDate.of(2001, 1, 2), "de", "02.01.2001"),
                Arguments.of("type: date", "2001-01-02", "de", "02.01.2001"),
                Arguments.of("type: date", "soon", "de", "soon"),
                Arguments.of("type: number", "01234", "de", "01234"),
                Arguments.of("type: month", YearMonth.of(2001, 1), "fr", "janvier 2001"),
                Arguments.of("type: week", LocalDate.of(2021, 1, 3), "de", "2020-W53"),
                Arguments.of("type: time", LocalTime.of(14, 30), "de", "14:30"),
                Arguments.of("type: checkbox", true, "de", "Ja"),
                Arguments.of("type: checkbox", false, "en", "No"),
                Arguments.of("type: select, values: ['1:One']", 1, "en", "One"),
                Arguments.of("type: radio, values: ['1:On', '0:Off']", false, "en", "Off"),
                Arguments.of(
                        "type: checkbox, values: ['a:Ay', 'b:Bee']", List.of("b", "old", "a"), "en", "Bee, old, Ay"),
                Arguments.of("type: password", "s3cret", "en", "••••••••"),
                Arguments.of("type: file", new byte[] {1}, "en", "A file is stored"),
                Arguments.of("default: D, placeholder: P", null, "en", ""));
    }

    @ParameterizedTest
    @MethodSource("values")
    void showsLabelsAndLocalisedValues(String keys, Object value, String language, String text) {
        assertThat(select(display(keys, value, language), "dd").text()).isEqualTo(text);
    }

    @Test
    void keepsLineBreaks() {
        assertTree(
                display("type: textarea", "a\r\n<b>", "en").field("f").input(), "<div id=formdiva_f>a<br>&lt;b></div>");
    }

    @Test
    void takesTheCallsOptions() {
        var page = APPLICATION.call(
                forms -> forms.display(field("type: select"), Map.of("f", 2), Map.of("f", List.of("2:Two"))));
        assertThat(select(page, "dd").text()).isEqualTo("Two");
    }

    @Test
    void leavesOutWhatIsDeniedOrNotShown() {
        var form = form("fields: [a, {name: b, access: [demo]}, {name: c, show_when: {a: other}}]");
        var page = APPLICATION.call(forms -> forms.display(form, Map.of("a", "1", "b", "2", "c", "3")));
        assertThat(select(page, "dd").eachText()).containsExactly("1");
    }
}
