package io.github.formdiva.bind;

import static io.github.formdiva.bind.Posts.again;
import static io.github.formdiva.bind.Posts.bind;
import static io.github.formdiva.bind.Posts.errors;
import static io.github.formdiva.bind.Posts.form;
import static io.github.formdiva.bind.Posts.map;
import static io.github.formdiva.bind.Posts.open;
import static io.github.formdiva.bind.Posts.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.autoconfigure.DivaAutoConfiguration;
import io.github.formdiva.web.FormHelper;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.format.AnnotationFormatterFactory;
import org.springframework.format.Parser;
import org.springframework.format.Printer;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.support.DefaultFormattingConversionService;

/** Spring's format annotations write and read the text of a text control. */
class FormatAnnotationsTest {

    @Retention(RetentionPolicy.RUNTIME)
    @interface Hashtag {}

    public static class Offer {
        @NumberFormat(pattern = "#,##0.00")
        public BigDecimal price = new BigDecimal("1234.567");

        @NumberFormat(pattern = "#,##0")
        public int count = 1000;

        @NumberFormat(style = NumberFormat.Style.PERCENT)
        public Double rate = 0.25;

        @NumberFormat(style = NumberFormat.Style.CURRENCY)
        public BigDecimal fee = BigDecimal.ONE;

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public LocalDate day = LocalDate.of(2030, 3, 27);

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public Date old = Date.from(
                LocalDate.of(2030, 3, 27).atStartOfDay(ZoneId.systemDefault()).toInstant());

        @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm")
        public ZonedDateTime start = ZonedDateTime.parse("2030-01-10T18:00:07+09:00[Asia/Tokyo]");

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        public Instant end = Instant.parse("2030-01-10T23:30:00Z");

        @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm")
        public LocalDate unprintable = LocalDate.of(2030, 3, 27);

        @Hashtag
        public LocalDate unformatted = LocalDate.of(2030, 3, 27);

        @Hashtag
        public String tag = "tea";

        @NumberFormat(pattern = "0.0")
        public List<Double> sizes = List.of(1.21, 1.22);

        public List<Line> lines = List.of(new Line(new BigDecimal("2000")));
        public Line first = new Line(new BigDecimal("3000"));
    }

    record Line(@NumberFormat(pattern = "#,##0.00") BigDecimal price) {}

    @BeforeEach
    void beInBerlin() {
        LocaleContextHolder.setLocale(Locale.GERMANY);
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("Europe/Berlin"));
    }

    @AfterEach
    void forgetTheUser() {
        LocaleContextHolder.resetLocaleContext();
    }

    private static List<FormDiva> forms(String field) {
        return List.of(
                form("fields: [" + field + "]"),
                form("{model: ~FormatAnnotationsTest$Offer, fields: [" + field + "]}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price       | text   | 1.234,57
            price       | number | 1234.567
            price       | hidden | 1234.567
            first.price | text   | 3.000,00
            count       | text   | 1.000
            rate        | text   | 25\u00A0%
            day         | text   | 27.03.2030
            day         | date   | 2030-03-27
            start       | text   | 10.01.2030 10:00
            end         | text   | 11.01.2030
            unprintable | text   | 2030-03-27
            unformatted | text   | 2030-03-27
            """)
    void writeTheTextAndAnUntouchedValueStays(String name, String type, String text) {
        for (FormDiva form : forms("{name: " + name + ", type: " + type + "}")) {
            var page = open(form, new Offer());
            var submission = bind(form, new Offer(), page);

            assertThat(page.parameters().getFirst(name)).isEqualTo(text);
            assertThat(errors(submission)).isEmpty();
            assertThat(submission.changed()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price       | 2.500,75         | 2500.75
            price       | 1.500            | 1500
            price       | 9.99             | 9.99
            price       | 2 500,75         | 2500.75
            price       | 1.50,5           | price:number
            price       | 12 apples        | price:number
            price       | 1E999999999      | price:number
            price       | NaN              | price:number
            count       | 2.000            | 2000
            count       | 1,5              | count:integer
            count       | 3.000.000.000    | count:max
            rate        | 50 %             | 0.5
            rate        | 50               | rate:number.format
            rate        | 1.5 %            | rate:number.format
            fee         | 12,50 €          | 12.50
            fee         | 12,50            | 12.50
            fee         | 1E999999999 €    | fee:number
            day         | 01.04.2031       | 2031-04-01
            day         | 2031-04-01       | 2031-04-01
            day         | 31.02.2031       | day:date
            old         | 01.04.99999      | old:datetime-local
            start       | 10.01.2030 11:00 | 2030-01-10T19:00+09:00[Asia/Tokyo]
            start       | 29.03.2026 02:30 | start:datetime-local.gap
            end         | 12.01.2030       | 2030-01-11T23:00:00Z
            unprintable | 2031-04-01       | 2031-04-01
            """)
    void readTheText(String name, String text, String outcome) {
        for (FormDiva form : forms("{type: text, name: " + name + "}")) {
            var submission = post(form, new Offer(), name, text);

            assertThat(
                            submission.isValid()
                                    ? submission.value(name)
                                    : errors(submission).get(0))
                    .hasToString(outcome);
        }
    }

    @Test
    void applyInRows() {
        for (FormDiva form : forms("{name: lines, fields: [{name: price, type: text}]}")) {
            var page = open(form, new Offer());

            assertThat(page.parameters().getFirst("lines[0].price")).isEqualTo("2.000,00");
            var added = again(bind(form, new Offer(), page.press("add lines"))).type("lines[1].price", "1.500");
            assertThat(bind(form, new Offer(), added).apply().lines)
                    .extracting(Line::price)
                    .map(BigDecimal::intValueExact)
                    .containsExactly(2000, 1500);
        }
    }

    @Test
    void applyToAMapThroughItsModel() {
        FormDiva form = forms("{name: price, type: text}").get(1);

        assertThat(open(form, map("price", BigDecimal.TEN)).parameters().getFirst("price"))
                .isEqualTo("10,00");
        assertThat(post(form, map(), "price", "1.500").value("price")).hasToString("1500");
    }

    @Test
    void untouchedEntriesOfAListKeepTheirDigits() {
        FormDiva form = form("fields: [{name: sizes, type: freelist}]");
        var page = open(form, new Offer()).type("sizes", "3,5");

        assertThat(page.parameters().get("sizes")).containsExactly("1,2", "1,2", "3,5");
        assertThat(bind(form, new Offer(), page).apply().sizes).containsExactly(1.21, 1.22, 3.5);
    }

    @Test
    void defaultsAndConditionsStayPlain() {
        FormDiva form = form("fields: [{name: rate, default: '0.5'}, count, {name: tag, show_when: {count: 1000}}]");
        var offer = new Offer();

        assertThat(bind(form, offer, open(form, offer).type("tag", "x")).value("tag"))
                .isEqualTo("x");
        offer.count = 2;
        var submission = post(form, offer, "rate", "0.5", "count", "1.000", "tag", "x");
        assertThat(submission.apply()).extracting("rate", "count", "tag").containsExactly(0.5, 1000, "x");
    }

    @Test
    void theApplicationsOwnAnnotationCountsToo() {
        var conversions = new DefaultFormattingConversionService();
        conversions.addFormatterForFieldAnnotation(new Hashtags());
        FormDiva form = form("fields: [tag]");

        new WebApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(DivaAutoConfiguration.class))
                .withBean("mvcConversionService", DefaultFormattingConversionService.class, () -> conversions)
                .run(context -> {
                    FormHelper forms = context.getBean(FormHelper.class);
                    Function<String, Submission<Offer>> typed =
                            text -> Posts.during(Posts.request("tag", text), () -> forms.bind(form, new Offer()));

                    assertThat(Posts.during(
                                    Posts.request(),
                                    () -> forms.generate(form, new Offer()).html()))
                            .contains("value=\"#tea\"");
                    assertThat(typed.apply("#cocoa").apply().tag).isEqualTo("cocoa");
                    assertThat(errors(typed.apply("cocoa"))).containsExactly("tag:invalid");
                });
    }

    private static final class Hashtags implements AnnotationFormatterFactory<Hashtag> {
        @Override
        public Set<Class<?>> getFieldTypes() {
            return Set.of(String.class);
        }

        @Override
        public Printer<String> getPrinter(Hashtag annotation, Class<?> type) {
            return new Printer<>() {
                @Override
                public String print(String tag, Locale locale) {
                    return "#" + tag;
                }
            };
        }

        @Override
        public Parser<String> getParser(Hashtag annotation, Class<?> type) {
            return (text, locale) -> text.substring(text.lastIndexOf('#')).substring(1);
        }
    }
}
