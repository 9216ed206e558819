package io.github.formdiva.store;

import static io.github.formdiva.support.Forms.load;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.RenderedForm;
import io.github.formdiva.support.TestApplication;
import io.github.formdiva.test.FormPage;
import io.github.formdiva.web.FormHelper;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;

/** The day, the time zone or the language changes between two requests. */
class PassingTimeTest {

    private static final Instant TEN = Instant.parse("2030-05-01T10:00:00Z");

    @AutoClose
    private static final TestApplication APPLICATION =
            new TestApplication(Map.of("clock", Clock.fixed(TEN, ZoneOffset.UTC)));

    private final FixedLocaleResolver user = new FixedLocaleResolver(Locale.ENGLISH, TimeZone.getTimeZone("UTC"));
    private final Map<String, Object> data = new HashMap<>();
    private boolean isSaved;

    @RestController
    class Pages {
        private final FormHelper forms = APPLICATION.call(helper -> helper);
        private final FormDiva form;
        private final Object target;

        Pages(FormDiva form, Object target) {
            this.form = form;
            this.target = target;
        }

        @GetMapping(path = "/", produces = "text/html;charset=UTF-8")
        String show() {
            return page(forms.generate(form, target));
        }

        @PostMapping(path = "/", produces = "text/html;charset=UTF-8")
        String save() {
            var submission = forms.bind(form, target);
            if (!submission.isValid()) {
                return page(submission.form());
            }
            submission.apply();
            isSaved = true;
            return "Saved";
        }

        private String page(RenderedForm rendered) {
            return "<form method=post>" + rendered.html() + "<button>Save</button></form>";
        }
    }

    private FormPage open(String keys, Object target) {
        var pages = new Pages(load("form: {" + keys + "}").get("form"), target);
        return FormPage.open(
                MockMvcBuilders.standaloneSetup(pages).setLocaleResolver(user).build(), "/");
    }

    private FormPage openStep(String fields) {
        return open("steps: [{name: one, fields: [" + fields + "]}]", data);
    }

    private void moveTo(String zone) {
        user.setDefaultTimeZone(TimeZone.getTimeZone(zone));
    }

    @Test
    void aTypedTimeThatReadsLikeTheStoredOneInAnotherZoneIsSaved() {
        data.put("at", TEN);
        var page = openStep("{name: at, type: datetime-local}")
                .fill("at", "2030-05-01T11:00")
                .submit();

        moveTo("Europe/London");
        page.submit();

        assertThat(data).containsEntry("at", TEN.plusSeconds(3600));
    }

    @Test
    void aTypedNumberThatReadsLikeTheStoredOneInAnotherLanguageIsSaved() {
        var quote = new Desk.Quote();
        quote.setPrice(new BigDecimal("1250"));
        var page = open("steps: [{name: one, fields: [price]}]", quote)
                .fill("price", "1.250")
                .submit();

        user.setDefaultLocale(Locale.GERMAN);
        page.submit();

        assertThat(quote.getPrice()).isEqualByComparingTo("1.25");
    }

    @Test
    void aRowKeepsItsPlaceAndItsUntouchedTimeInAnotherZone() {
        Instant exact = TEN.plusNanos(1000);
        data.put("lines", List.of(new HashMap<>(Map.of("text", "old", "at", exact))));
        var page = openStep("{name: lines, fields: [text, {name: at, type: datetime-local}]}")
                .fill("lines[0].text", "new")
                .submit();

        moveTo("Asia/Tokyo");
        page.submit();

        assertThat(data).containsEntry("lines", List.of(Map.of("text", "new", "at", exact)));
    }

    @Test
    void aTimeThatIsStillToComeIsSoInAnotherZone() {
        data.put("at", TEN);
        var page = openStep("{name: at, type: datetime-local, min: now}")
                .fill("at", "2030-05-01T11:00")
                .submit();

        moveTo("Asia/Tokyo");
        page.submit();

        assertThat(isSaved).isTrue();
    }

    @Test
    void anAmountThatIsNotShownKeepsItsMeaningInAnotherLanguage() {
        var page = openStep("mode, {name: sum, type: money, currency: KWD, show_when: {mode: null}}")
                .fill("sum", "1,250")
                .fill("mode", "none")
                .submit();

        user.setDefaultLocale(Locale.GERMAN);
        page.press("Back").fill("mode", "").submit().submit();

        assertThat(data).containsEntry("sum", new BigDecimal("1250.000"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fields: [%s]", "steps: [{name: one, fields: [%s]}]"})
    void aRowThatHoldsOnlyYesterdaysDefaultIsStillBlank(String keys) {
        var page = open(keys.formatted("{name: lines, fields: [text, {name: day, type: date, default: today}]}"), data)
                .press("Add a row");

        // It is past midnight there.
        moveTo("Pacific/Kiritimati");
        page.press("Add a row");
        assertThat(page.value("lines[1].day")).isEqualTo("2030-05-02");
        page.submit();
        if (keys.startsWith("steps")) {
            page.submit();
        }

        assertThat(data).containsEntry("lines", List.of());
    }
}
