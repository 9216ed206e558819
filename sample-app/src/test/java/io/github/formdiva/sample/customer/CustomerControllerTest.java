package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.test.FormPage;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.test.web.servlet.MockMvc;

/** What the controller saves, tested without a browser. */
@SpringBootTest
@AutoConfigureMockMvc
class CustomerControllerTest {

    @Autowired
    private MockMvc mvc;

    @Autowired
    private JdbcClient database;

    @BeforeEach
    void addCustomer() {
        database.sql(CustomerPages.INSERT).update();
    }

    @AfterEach
    void removeCustomer() {
        database.sql("delete from customer_topics where customer_id = 1000").update();
        database.sql("delete from customer where id = 1000").update();
    }

    @Test
    void aRefusedPostKeepsTheTypingAndCanBeCorrected() {
        FormPage page = editAs("clerk");

        page.fill("name", "Zoë").fill("birthday", "2999-01-01").press("Save");
        assertThat(page.errors("birthday")).containsExactly("Enter a date in the past for “Birthday”");
        assertThat(page.value("name")).isEqualTo("Zoë");

        page.fill("birthday", "1999-01-02").choose("country", "Norway").press("Save");
        assertThat(page.result().getResponse().getRedirectedUrl()).isEqualTo("/customers");
        assertThat(row()).containsEntry("name", "Zoë").containsEntry("country_code", "NO");
    }

    @Test
    void untickingAndClearingAreSaved() {
        database.sql("insert into customer_topics (customer_id, topics_id) values (1000, 2)")
                .update();

        save(editAs("clerk").choose("newsletter").choose("topics").choose("country", ""));

        assertThat(row()).containsEntry("newsletter", false).containsEntry("country_code", null);
        assertThat(database.sql("select * from customer_topics where customer_id = 1000")
                        .query()
                        .listOfRows())
                .isEmpty();
    }

    @Test
    void theSecondEditorIsToldAndKeepsTheirTyping() {
        FormPage second = editAs("clerk").fill("name", "Second editor");
        save(editAs("clerk").fill("name", "First editor"));
        second.press("Save");

        assertThat(second.errors(null))
                .singleElement()
                .asString()
                .contains("Someone else changed", "differs in: Name.");
        assertThat(second.errors("name")).isEmpty();
        assertThat(second.value("name")).isEqualTo("Second editor");
        assertThat(row()).containsEntry("name", "First editor");

        save(second);
        assertThat(row()).containsEntry("name", "Second editor").containsEntry("version", 2L);
    }

    @Test
    void anAdminChangesTheCreditLimit() {
        FormPage page = editAs("admin");
        assertThat(page.value("creditLimit")).isEqualTo("750.25");

        save(page.fill("creditLimit", "1000.5"));

        assertThat(row()).containsEntry("credit_limit", new BigDecimal("1000.50"));
    }

    @Test
    void theUserCanKeepTheStoredFileInsteadOfOneThatWaits() {
        database.sql("update customer set contract = stringtoutf8('%PDF old') where id = 1000")
                .update();
        byte[] content = "%PDF new".getBytes(StandardCharsets.UTF_8);
        FormPage page = editAs("clerk")
                .attach("contract", new MockMultipartFile("contract", "contract.pdf", "application/pdf", content))
                .fill("birthday", "2999-01-01")
                .press("Save");

        save(page.fill("birthday", "").choose("_contract-keep", "Remove contract.pdf"));

        assertThat(database.sql("select utf8tostring(contract) from customer where id = 1000")
                        .query(String.class)
                        .single())
                .isEqualTo("%PDF old");
    }

    /** The login leads back to the page that was asked for. */
    private FormPage editAs(String user) {
        return FormPage.open(mvc, CustomerPages.EDIT)
                .fill("username", user)
                .fill("password", "demo")
                .press("Sign in");
    }

    private static void save(FormPage page) {
        assertThat(page.submit().result().getResponse().getRedirectedUrl()).isEqualTo("/customers");
    }

    private Map<String, Object> row() {
        return database.sql("select * from customer where id = 1000").query().singleRow();
    }
}
