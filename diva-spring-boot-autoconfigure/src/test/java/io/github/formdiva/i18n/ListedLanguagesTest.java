package io.github.formdiva.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.support.Forms;
import io.github.formdiva.support.TestApplication;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;

class ListedLanguagesTest {

    private static final TestApplication LISTING = new TestApplication(
            Map.of(), "diva.languages=en,ar,cs,he,in,ja,pl,pt-BR,ru,uk,zh,zh-TW,zh-HK,zh-Hant,zh-Hans-HK");
    private static final TestApplication SILENT = new TestApplication(Map.of());

    private static final String ADDRESSES = """
            {name: text}, {name: email, type: email}, {name: url, type: url}, {name: tel, type: tel, prefix: "+20"},
            {name: number, type: number}, {name: money, type: money, currency: EUR},
            {name: turned, type: email, extra: 'dir="rtl"'}""";

    @AfterAll
    static void close() {
        LISTING.close();
        SILENT.close();
    }

    private static FormDiva form(String fields) {
        return Forms.load("f: {fields: [" + fields + "]}").get("f");
    }

    private static String error(TestApplication application, String language, String rule, String typed) {
        FormDiva form = form("{name: a, " + rule + "}");
        var request = new MockHttpServletRequest("POST", "/");
        request.addParameter("a", typed);
        return application.call(
                request,
                Locale.forLanguageTag(language),
                forms -> forms.bind(form, new HashMap<String, Object>())
                        .errors()
                        .getAllErrors()
                        .get(0)
                        .getDefaultMessage());
    }

    private static RenderedForm blank(TestApplication application, String language) {
        return application.call(
                new MockHttpServletRequest(),
                Locale.forLanguageTag(language),
                forms -> forms.generate(form(ADDRESSES)));
    }

    @ParameterizedTest
    @CsvSource({
        "ja-JP, 「A」を入力してください",
        "pt-BR, Preencha o campo “A”",
        "pt, Preencha o campo “A”",
        "id, Isi kolom “A”",
        "in-ID, Isi kolom “A”",
        "zh-CN, 请填写“A”",
        "zh-Hans-HK, 请填写“A”",
        "zh-TW, 請填寫「A」",
        "zh-HK, 請填寫「A」",
        "zh-Hant, 請填寫「A」"
    })
    void aLanguageIsUsedOnlyWhereItIsListed(String language, String error) {
        assertThat(error(LISTING, language, "required: true", "")).isEqualTo(error);
        assertThat(error(SILENT, language, "required: true", "")).isEqualTo("Fill in “A”");
    }

    @Test
    void theDefaultLanguageMustBeListedToo() {
        try (var unlisted = new TestApplication(Map.of(), "spring.web.locale=it");
                var listed = new TestApplication(Map.of(), "spring.web.locale=it", "diva.languages=it,da")) {
            assertThat(error(unlisted, "it", "required: true", "")).isEqualTo("Fill in “A”");
            assertThat(error(listed, "da", "required: true", "")).isEqualTo("Compila il campo “A”");
            assertThat(error(listed, "ja", "required: true", "")).isEqualTo("Compila il campo “A”");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ru, 21, 21 символа",
        "ru, 11, 11 символов",
        "uk, 21, 21 символ",
        "uk, 22, 22 символи",
        "uk, 12, 12 символів",
        "pl, 21, 21 znaków",
        "pl, 22, 22 znaki",
        "cs, 4, 4 znaky",
        "cs, 22, 22 znaků",
        "ar, 2, حرفين",
        "ar, 3, 3 أحرف",
        "ar, 11, 11 حرفًا",
        "ar, 100, 100 حرف"
    })
    void aNounFollowsItsNumber(String language, int length, String counted) {
        assertThat(error(LISTING, language, "minlength: " + length, "x") + " ").contains(" " + counted + " ");
    }

    @ParameterizedTest
    @CsvSource({"ar", "he"})
    void addressesAndNumbersStayLeftToRight(String language) {
        assertThat(Jsoup.parse(blank(LISTING, language).html())
                        .select("[dir=ltr]")
                        .eachAttr("name"))
                .containsExactly("email", "url", "tel", "number", "money");

        RenderedForm shown = LISTING.call(
                new MockHttpServletRequest(),
                Locale.forLanguageTag(language),
                forms -> forms.display(form(ADDRESSES), Map.of("text", "x", "tel", "2 5550")));
        assertThat(Jsoup.parse(shown.html()).select("[dir=ltr]"))
                .map(value -> value.text())
                .containsExactly("+202 5550");
    }

    @Test
    void theStartOfAnAddressStandsAtItsLeft() {
        assertThat(Jsoup.parse(blank(LISTING, "ar").html())
                        .select("[name=tel] + .diva-suffix")
                        .text())
                .isEqualTo("+20");
        assertThat(Jsoup.parse(blank(LISTING, "ja").html())
                        .select(".diva-prefix:has(+ [name=tel])")
                        .text())
                .isEqualTo("+20");
    }

    @Test
    void aLeftToRightPageSaysNothingOfDirection() {
        assertThat(blank(LISTING, "ja").html()).doesNotContain("ltr");
        assertThat(blank(SILENT, "ar").html()).doesNotContain("ltr");
    }
}
