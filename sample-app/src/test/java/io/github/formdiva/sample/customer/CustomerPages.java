package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.sample.browser.BrowserTest;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a signed-in clerk and a customer of its own, whose id is above the demo data's. */
abstract class CustomerPages extends BrowserTest {

    static final String EDIT = "/customers/1000";
    static final String INSERT = """
            insert into customer (id, version, name, email, country_code, plan, credit_limit, newsletter)
            values (1000, 0, 'Test Customer', 'test@example.net', 'IE', 'PRO', 750.25, true)""";

    @BeforeEach
    void addCustomer() {
        database.sql(INSERT).update();
        signIn("clerk");
    }

    @AfterEach
    void removeCustomers() {
        database.sql("delete from customer_topics where customer_id > 4").update();
        database.sql("delete from customer where id > 4").update();
    }

    Map<String, Object> row() {
        return database.sql("select * from customer where id = 1000").query().singleRow();
    }

    /** Fails with the page's errors if the save was refused. */
    void save() {
        browser.submit("#save");
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.path()).isEqualTo("/customers");
    }

    /** Only the server knows that a birthday must be in the past. */
    void failOnBirthday() {
        browser.pick("birthday", "2999-01-01");
        browser.submit("#save");
    }
}
