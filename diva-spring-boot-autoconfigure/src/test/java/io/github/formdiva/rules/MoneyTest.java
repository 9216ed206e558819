package io.github.formdiva.rules;

import static io.github.formdiva.support.Definitions.form;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.PostedForm;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoneyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        EUR | en | 1,234.5    | 1234.50
        EUR | en | € 12       | 12.00
        EUR | en | -0.500     | -0.50
        EUR | en | 1.005      | step.decimals
        EUR | en | 12,50      | money
        EUR | en | 1e3        | money
        EUR | en | $5         | money
        EUR | en | €          | money
        EUR | de | 1.234,5 EUR | 1234.50
        EUR | de | 1.500      | 1500.00
        EUR | de | 12.50      | 12.50
        EUR | de | 1,234      | step.decimals
        EUR | fr | 1 234,50   | 1234.50
        EUR | fr | 12€50      | money
        EUR | fr | 1.500      | money
        EUR | fr | 1.50       | 1.50
        EUR | en | -€5        | -5.00
        EGP | ar-EG | ١٢٫٥ ج.م. | 12.50
        XOF | fr | 1 500 F CFA | 1500
        JPY | de | 1.234      | 1234
        JPY | en | 12.5       | integer
        KWD | en | 1.234      | 1.234
        KWD | de | 1.234      | number.ambiguous
        EUR, step: 0.001 | en | 1.799 | 1.799
        EUR, step: 5     | en | 10    | 10.00
        EUR, step: 5     | en | 12    | step
        EUR, min: 0      | en | -1    | min
        """)
    void readsTheLocalesSpellingAndNeverRounds(String currency, Locale locale, String typed, String result) {
        var form = form("fields: [{name: f, type: money, currency: " + currency + "}]");
        var submission = Site.bind(form, new HashMap<String, Object>(), Site.request("f", typed), locale);
        assertThat(PostedForm.of(submission.form()).page().select("[name=f]").val())
                .isEqualTo(typed);
        if (Character.isLetter(result.charAt(0))) {
            assertThat(Site.errors(submission)).containsExactly("f:" + result);
        } else {
            assertThat(submission.apply()).containsEntry("f", new BigDecimal(result));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        EUR | en | 1234.5    | 1,234.50 | .diva-prefix | €
        EUR | de | 1234.5000 | 1.234,50 | .diva-suffix | €
        EUR | de | 1.239     | 1,239    | .diva-suffix | €
        JPY | de | 1234      | 1.234    | .diva-suffix | ¥
        EUR, suffix: a month | de | 1 | 1,00 | .diva-suffix | € a month
        """)
    void showsTheAmountBesideItsCurrency(
            String currency, Locale locale, BigDecimal amount, String text, String place, String sign) {
        var form = form("fields: [{name: f, type: money, currency: " + currency + "}]");
        var page = Site.open(form, Map.of("f", amount), locale).page();
        assertThat(page.select("input[type=text][inputmode=decimal]").val()).isEqualTo(text);
        assertThat(page.select(place).text()).isEqualTo(sign);
    }

    @Test
    void anUntouchedAmountStaysAsItIsInEveryLocale() {
        for (String currency : new String[] {"EUR", "JPY", "KWD"}) {
            var form = form("fields: [{name: f, type: money, currency: " + currency + "}]");
            for (String tag :
                    "en de fr es it pt nl pl cs sv ru uk tr ar ar-EG fa hi id ja ko zh he de-CH de-AT fr-CH en-IN bn"
                            .split(" ")) {
                for (String amount : new String[] {"-1234567.891", "1234", "1.234"}) {
                    Locale locale = Locale.forLanguageTag(tag);
                    Map<String, Object> stored = new HashMap<>(Map.of("f", new BigDecimal(amount)));
                    var submission = Site.bind(
                            form, stored, Site.open(form, stored, locale).request(), locale);
                    assertThat(Site.errors(submission))
                            .as("%s %s in %s", amount, currency, tag)
                            .isEmpty();
                    assertThat(submission.changed())
                            .as("%s %s in %s", amount, currency, tag)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void aHiddenAmountAndADefaultArePlainInTheDefinition() {
        var form = form(
                "{fields: [{name: f, type: money, currency: EUR, default: 1.5}], hidden: [{name: h, type: money, currency: EUR, default: 1.500}]}");
        var page = Site.open(form, null, Locale.GERMAN);
        assertThat(page.page().select("[name=f]").val()).isEqualTo("1,50");
        assertThat(Site.bind(form, new HashMap<String, Object>(), page.request(), Locale.GERMAN)
                        .apply())
                .containsEntry("f", new BigDecimal("1.50"))
                .containsEntry("h", new BigDecimal("1.500"));
    }
}
