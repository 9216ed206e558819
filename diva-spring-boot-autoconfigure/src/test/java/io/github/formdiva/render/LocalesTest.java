package io.github.formdiva.render;

import static io.github.formdiva.support.Definitions.field;
import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.support.TestApplication;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.mock.web.MockHttpServletRequest;

class LocalesTest {

    private static final String HOSTILE = "\"><script>&amp;";

    @AutoClose
    static final TestApplication APPLICATION = new TestApplication(
            Map.of("messageSource", messages(), "conversionService", new DefaultFormattingConversionService()));

    enum Plan {
        FREE,
        PRO;

        @Override
        public String toString() {
            return "The " + name().toLowerCase(Locale.ROOT) + " plan";
        }
    }

    record Order(
            @DateTimeFormat(pattern = "dd.MM.yy") LocalDate day,
            @NumberFormat(pattern = "#,##0.00") double sum,
            Plan plan) {}

    private static StaticMessageSource messages() {
        var messages = new StaticMessageSource();
        messages.addMessages(
                Map.of(
                        "diva.test.plan.options.PRO", "Profi",
                        "diva.child.day.label", "Of the child",
                        "diva.test.day.label", "Of the parent",
                        "diva.test.sum.label", "Of the parent",
                        "diva.fields.sum.label", "Of all forms",
                        "diva.fields.plan.label", "Of all forms",
                        "diva.test.f.label", HOSTILE,
                        "diva.test.f.placeholder", HOSTILE,
                        "diva.test.f.comment", HOSTILE),
                Locale.GERMAN);
        return messages;
    }

    private static final FormDiva ORDER = form("{model: " + Order.class.getName() + ", fields: [day, sum, plan]}");

    private static Element page(FormDiva form, Object data, String language) {
        return parse(APPLICATION.call(
                new MockHttpServletRequest(), Locale.forLanguageTag(language), forms -> forms.generate(form, data)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ja", "ja-JP-u-ca-japanese", "de", "th-TH", "th-TH-u-nu-thai", "ar", "tr"})
    void theLocaleNeverChangesTheWire(String language) {
        var page = page(ORDER, new Order(LocalDate.of(2001, 1, 2), 1234.5, Plan.PRO), language);
        assertThat(page.select("input, [selected]").eachAttr("value")).containsExactly("2001-01-02", "1234.5", "PRO");
    }

    @Test
    void anEnumIsLabelledByAMessageOrElseByItself() {
        assertThat(page(ORDER, null, "de").select("option").eachText()).containsExactly("The free plan", "Profi");
    }

    @Test
    void textsComeFromTheFormThenItsParentThenAllForms() {
        var child = ORDER.derive("child").build();
        assertThat(page(child, null, "de").select("label").eachText())
                .containsExactly("Of the child", "Of the parent", "Of all forms");
        assertThat(page(child, null, "en").select("label").eachText()).containsExactly("Day", "Sum", "Plan");
    }

    @Test
    void aMessageStaysTextEvenInPlaceOfMarkup() {
        var page = page(field("label_html: <b>L</b>, comment_html: <b>C</b>"), null, "de");
        assertThat(List.of(
                        page.select("label").text(),
                        page.select(".diva-comment").text(),
                        page.select("input").attr("placeholder")))
                .containsOnly(HOSTILE);
        assertThat(page.select("script, b")).isEmpty();
    }
}
