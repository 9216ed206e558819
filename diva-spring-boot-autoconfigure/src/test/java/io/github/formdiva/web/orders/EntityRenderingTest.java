package io.github.formdiva.web.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.formdiva.DivaForms;
import io.github.formdiva.error.DataException;
import io.github.formdiva.test.FormPage;
import io.github.formdiva.web.FormHelper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Below {@code /open}, requests have the interceptor that {@code spring.jpa.open-in-view} adds. */
@SpringBootTest(
        properties = {
            "diva.locations=classpath:io/github/formdiva/web/orders/forms.yml",
            "spring.jpa.open-in-view=false",
            "spring.jpa.properties.hibernate.generate_statistics=true"
        })
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EntityRenderingTest {

    @SpringBootConfiguration
    @EnableAutoConfiguration
    @Import(Purchases.class)
    static class Shop {

        @Bean
        MappedInterceptor openInView(EntityManagerFactory factory) {
            var interceptor = new OpenEntityManagerInViewInterceptor();
            interceptor.setEntityManagerFactory(factory);
            return new MappedInterceptor(new String[] {"/open/**"}, interceptor);
        }
    }

    @RestController
    @RequestMapping("/{view}")
    record Purchases(FormHelper helper, DivaForms forms, EntityManager entities, TransactionTemplate transactions) {

        @GetMapping("/found/{form}")
        String found(@PathVariable String form) {
            return helper.generate(forms.get(form), entities.find(Purchase.class, 1L))
                    .html();
        }

        @GetMapping("/proxy/{form}")
        String proxy(@PathVariable String form) {
            return helper.generate(forms.get(form), entities.getReference(Purchase.class, 1L))
                    .html();
        }

        @GetMapping("/transaction/{form}")
        String transaction(@PathVariable String form) {
            return transactions
                    .execute(status -> helper.generate(forms.get(form), entities.find(Purchase.class, 1L)))
                    .html();
        }

        @GetMapping("/display/{form}")
        String display(@PathVariable String form) {
            return helper.display(forms.get(form), entities.find(Purchase.class, 1L))
                    .html();
        }

        @ExceptionHandler
        String report(DataException error) {
            return error.getMessage();
        }
    }

    @Autowired
    WebApplicationContext context;

    @Autowired
    Purchases purchases;

    @Autowired
    EntityManagerFactory factory;

    @BeforeAll
    void fill() {
        EntityManager entities = purchases.entities();
        purchases.transactions().executeWithoutResult(status -> {
            for (long id = 1; id <= 1_000; id++) {
                var depot = new Purchase.Depot();
                depot.id = id;
                depot.name = "Depot " + id;
                entities.persist(depot);
            }
            var purchase = new Purchase();
            purchase.id = 1;
            purchase.title = "Demo <order>";
            purchase.due = LocalDate.of(2001, 1, 2);
            purchase.pickup = LocalTime.of(9, 30);
            purchase.placed = Instant.parse("2001-01-02T03:04:00Z");
            purchase.total = new BigDecimal("1234.50");
            purchase.state = Purchase.State.PAID;
            purchase.address = new Purchase.Address("Demo City");
            purchase.depot = entities.find(Purchase.Depot.class, 700L);
            purchase.stops.addAll(
                    List.of(entities.find(Purchase.Depot.class, 2L), entities.find(Purchase.Depot.class, 3L)));
            entities.persist(purchase);
        });
    }

    private Statistics statistics() {
        return factory.unwrap(SessionFactory.class).getStatistics();
    }

    private FormPage open(String path, String language) {
        MockMvc mvc = MockMvcBuilders.webAppContextSetup(context)
                .defaultRequest(get("/").locale(Locale.forLanguageTag(language)))
                .build();
        statistics().clear();
        return FormPage.open(mvc, path);
    }

    private Document page(String path, String language) throws Exception {
        return markup(open(path, language));
    }

    private static Document markup(FormPage page) throws Exception {
        return Jsoup.parse(page.result().getResponse().getContentAsString());
    }

    @ParameterizedTest
    @CsvSource({"/open/found, de", "/open/proxy, ar", "/closed/found, th-TH", "/closed/transaction, ja"})
    void valuesAreWireTextAndUndeclaredAssociationsStayUnloaded(String way, String language) throws Exception {
        FormPage form = open(way + "/details", language);
        Document page = markup(form);

        assertThat(Stream.of("title", "due", "pickup", "discount", "total", "address.city", "version")
                        .map(form::value))
                .containsExactly("Demo <order>", "2001-01-02", "09:30", "0", "1234.50", "Demo City", "0");
        assertThat(page.expectFirst("[name=total]").attr("step")).isEqualTo("0.01");
        assertThat(page.select("option[selected][value=PAID]").text()).isEqualTo("Paid in full");
        assertThat(statistics().getPrepareStatementCount()).isEqualTo(1);
    }

    @Test
    void anInstantIsShownInTheRequestsTimeZone() throws Exception {
        LocaleContextHolder.setDefaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo"));
        try {
            assertThat(open("/closed/found/details", "en").value("placed")).isEqualTo("2001-01-02T12:04");
        } finally {
            LocaleContextHolder.setDefaultTimeZone(null);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open/found", "/open/proxy", "/closed/found", "/closed/transaction"})
    void aProxyIsSelectedAmongAThousandOptionsThatCostOneQuery(String way) throws Exception {
        Document page = page(way + "/delivery", "en");

        assertThat(page.select("option:not([value=''])")).hasSize(1_000);
        assertThat(page.select("option[selected][value=700]").text()).isEqualTo("Depot 700");
        assertThat(statistics().getPrepareStatementCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open/found", "/closed/transaction"})
    void aLazyCollectionIsReadWhileThereIsASession(String way) throws Exception {
        Document page = page(way + "/route", "en");

        assertThat(page.select("[selected], [checked]").eachAttr("value")).containsExactly("2", "3");
        assertThat(statistics().getPrepareStatementCount()).isEqualTo(3);
    }

    @Test
    void aDetachedLazyCollectionIsAnErrorThatNamesFormAndField() throws Exception {
        assertThat(page("/closed/found/route", "en").text())
                .startsWith("Form 'route', field 'stops': the value is lazy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/open", "/closed"})
    void displayShowsLabelsAndLocalisedValues(String view) throws Exception {
        assertThat(page(view + "/display/details", "de").text()).contains("02.01.2001", "1.234,50", "Paid in full");
        assertThat(page(view + "/display/delivery", "de").text()).contains("Depot 700");
    }
}
