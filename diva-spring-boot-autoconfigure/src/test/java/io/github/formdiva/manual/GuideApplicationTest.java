package io.github.formdiva.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.formdiva.test.FormPage;
import java.net.URI;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aop.MethodBeforeAdvice;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.BeanUtils;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.test.web.servlet.MockMvc;

/** The guide's examples do what its pages say. */
class GuideApplicationTest {

    @TempDir
    static Path folder;

    private static GuideApplication application;
    private static MockMvc mvc;
    private static JdbcTemplate database;

    @BeforeAll
    static void start() throws Exception {
        application = GuideApplication.start(folder);
        mvc = application.browser(Locale.ENGLISH);
        database = application.context().getBean(JdbcTemplate.class);
    }

    @AfterAll
    static void stop() throws Exception {
        application.close();
    }

    private static String saved(FormPage page) {
        String address = page.press("Save").result().getResponse().getRedirectedUrl();
        assertThat(address).as("the redirect after a save").isNotNull();
        return address;
    }

    private static Document page(MockMvc browser, String address) throws Exception {
        return Jsoup.parse(browser.perform(get(URI.create(address)))
                .andReturn()
                .getResponse()
                .getContentAsString());
    }

    @ParameterizedTest
    @CsvSource({"CustomerFormTest, aRefusedPostCanBeCorrected", "MembershipFormTest, anEmployeeJoins"})
    void itsOwnTestsPass(String type, String method) throws Exception {
        Object test = BeanUtils.instantiateClass(application.loader().loadClass("com.acme." + type));
        ReflectionTestUtils.setField(test, "mvc", mvc);
        ReflectionTestUtils.invokeMethod(test, method);
    }

    @Test
    void theContactFormIsCheckedAndTranslated() throws Exception {
        assertThat(FormPage.open(mvc, "/contact").press("Send").errors("name")).containsExactly("Fill in “Your name”");
        assertThat(page(application.browser(Locale.GERMAN), "/contact").text())
                .contains("Ihr Name", "Vertrieb", "E-Mail");
    }

    @Test
    void theOfferIsFilledFromAMap() {
        assertThat(FormPage.open(mvc, "/offer").value("title")).isEqualTo("Spring sale");
    }

    @Test
    void aBookingMeetsEachRule() {
        LocalDate sunday = LocalDate.now().plusDays(2).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
        FormPage page =
                FormPage.open(mvc, "/bookings").fill("email", "a@example.com").fill("deposit", "1,000");
        page.fill("arrives", sunday.toString())
                .fill("leaves", sunday.toString())
                .press("Save");
        assertThat(page.errors("arrives")).containsExactly("Reception is closed on Sundays");
        assertThat(page.errors("address")).hasSize(1);

        page.fill("arrives", sunday.plusDays(1).toString())
                .fill("address", "Here")
                .press("Save");
        assertThat(page.errors("leaves")).containsExactly("Stay at least one night");
        saved(page.fill("leaves", sunday.plusDays(2).toString()));

        assertThat(page.fill("email", "a@example.com").press("Save").errors("email"))
                .hasSize(1);
    }

    @Test
    void theHandlerInTheRulesTellsTheLoserOfARace() throws Exception {
        Object handler = raceHandler();
        var bookings = new ProxyFactory(application.context().getBean("bookingRepository"));
        bookings.addAdvice((MethodBeforeAdvice) (method, arguments, target) -> {
            if (method.getName().equals("save")) {
                database.update("insert into booking (id, email) values (-1, 'race@example.com')");
            }
        });
        ReflectionTestUtils.setField(handler, "bookings", bookings.getProxy(application.loader()));
        FormPage page = FormPage.open(mvc, "/bookings?race").fill("email", "race@example.com");

        page.fill("arrives", LocalDate.now().plusDays(2).toString())
                .fill("leaves", LocalDate.now().plusDays(3).toString())
                .press("Save");

        assertThat(page.errors("email")).containsExactly("The answer for “Email” is already in use: give another");
        assertThat(page.value("email")).isEqualTo("race@example.com");
    }

    /** The method as the page has it, in a controller that answers the guide's form when the query says so. */
    private static Object raceHandler() throws Exception {
        Snippet method = Snippet.all().stream()
                .filter(snippet -> snippet.page().equals("docs/rules.md") && snippet.is("java"))
                .findFirst()
                .orElseThrow();
        String type = "@RequestMapping(params = \"race\")\nclass RaceController { @Autowired FormDiva bookingForm;"
                + " @Autowired FormHelper forms; BookingRepository bookings; " + method.text() + "}";
        assertThat(JavaSnippets.compile(List.of(new Snippet(method.page(), method.line(), "java", type)), folder))
                .isEmpty();
        var context = application.context();
        Object handler =
                context.getBeanFactory().createBean(application.loader().loadClass("com.acme.RaceController"));
        ReflectionTestUtils.invokeMethod(
                context.getBean("requestMappingHandlerMapping"), "detectHandlerMethods", handler);
        return handler;
    }

    @Test
    void aSignUpStoresOnlyTheHash() throws Exception {
        String repeat = page(mvc, "/sign-up").select("[type=password]").get(1).attr("name");
        FormPage page = FormPage.open(mvc, "/sign-up").fill("username", "ada").choose("terms", "I accept the terms");
        assertThat(page.fill("password", "ü".repeat(40))
                        .fill(repeat, "ü".repeat(40))
                        .press("Save")
                        .errors("password"))
                .containsExactly("Choose a shorter password");

        saved(page.fill("password", "twelve letters").fill(repeat, "twelve letters"));

        assertThat(database.queryForObject("select password from account", String.class))
                .startsWith("$2a$");
    }

    @Test
    void theShopsFollowTheCity() {
        FormPage page =
                FormPage.open(mvc, "/delivery").choose("method", "collect").press("Update: Method");
        saved(page.choose("city", "Oslo").press("Update: City").choose("shop", "Station"));

        assertThat(page.result().getFlashMap().get("delivery"))
                .hasToString("Delivery[method=collect, street=null, city=Oslo, shop=Station]");
    }

    @Test
    void anInvoiceGainsAndLosesLines() {
        FormPage page = FormPage.open(mvc, "/invoices/new").fill("recipient", "Acme");
        page.fill("lines[0].article", "Nut").fill("lines[0].quantity", "1").press("Add a line");
        saved(page.fill("lines[1].article", "Bolt").fill("lines[1].quantity", "2"));
        saved(page.press("Remove: Line 1"));

        assertThat(database.queryForList("select article from invoice_line", String.class))
                .containsExactly("Bolt");
    }

    @Test
    void theServiceSavesAProfileAndRefusesAStaleOne() {
        database.update("insert into country (id, name) values (47, 'Norway')");
        String customer = saved(FormPage.open(mvc, "/customers/new").fill("name", "Ada"));
        String profile = customer.replace("customers", "profiles");
        FormPage stale = FormPage.open(mvc, profile);

        saved(FormPage.open(mvc, profile).choose("countryId", "Norway"));

        assertThat(stale.fill("name", "Eve").press("Save").errors(null))
                .singleElement()
                .asString()
                .contains("Somebody else");
        assertThat(stale.value("name")).isEqualTo("Eve");
        assertThat(FormPage.open(mvc, customer).value("country")).isEqualTo("47");
    }

    @Test
    void theNextPageKeepsTheSearch() throws Exception {
        for (int i = 0; i < 30; i++) {
            database.update(
                    "insert into customer (id, version, newsletter, name, plan) values (?, 0, false, ?, ?)",
                    1000 + i,
                    "R&D " + (10 + i),
                    i < 23 ? "TEAM" : "FREE");
        }
        Document first = page(mvc, "/customers?name=r%26d&plan=TEAM");
        Document second = page(mvc, first.select("[rel=next]").attr("href"));

        assertThat(first.select("li")).hasSize(20);
        assertThat(second.select("li").eachText()).containsExactly("R&D 30", "R&D 31", "R&D 32");
        assertThat(second.select("[name=name]").val()).isEqualTo("r&d");
        assertThat(page(mvc, "/customers?page=1").select("[rel=prev]")).hasSize(1);
    }

    @Test
    void aContractWaitsIsServedAndIsRemoved() throws Exception {
        var file = new MockMultipartFile("contract", "lease.pdf", "application/pdf", new byte[] {1, 2});
        FormPage page =
                FormPage.open(mvc, "/agreements/new").attach("contract", file).press("Save");
        assertThat(page.errors("title")).hasSize(1);
        String agreement = saved(page.fill("title", "Lease"));
        saved(page.fill("title", "New lease"));

        var download = mvc.perform(get(agreement + "/contract")).andReturn().getResponse();
        assertThat(download.getContentAsByteArray()).containsExactly(1, 2);
        assertThat(download.getHeader("Content-Disposition")).contains("lease.pdf");

        var box = page(mvc, agreement).expectFirst("[type=checkbox]");
        saved(page.choose(box.attr("name"), box.val()));
        assertThat(folder.resolve("contracts")).isEmptyDirectory();
    }
}
