package io.github.formdiva.sample.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest extends CustomerPages {

    private static final String HOSTILE = "\"><script>alert(1)</script> &amp; Co";

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fillFailCorrectAndSave(boolean javaScript) {
        browser.javaScript(javaScript);
        browser.submit("#new");
        browser.type("name", HOSTILE);
        browser.type("email", "new@example.net");
        browser.choose("country", "Norway");
        browser.box("plan", "TEAM").click();
        browser.box("topics", "1").click();
        browser.box("topics", "3").click();
        browser.type("notes", "</textarea>\nSecond line");
        failOnBirthday();

        assertThat(browser.errors()).containsExactly("Enter a date in the past for “Birthday”");
        assertThat(browser.value("name")).isEqualTo(HOSTILE);
        assertThat(browser.value("birthday")).isEqualTo("2999-01-01");
        assertThat(database.sql("select id from customer where email = 'new@example.net'")
                        .query()
                        .listOfRows())
                .isEmpty();

        browser.pick("birthday", "1999-01-02");
        save();

        var saved = database.sql("select * from customer where email = 'new@example.net'")
                .query()
                .singleRow();
        assertThat(saved)
                .containsEntry("name", HOSTILE)
                .containsEntry("birthday", java.sql.Date.valueOf("1999-01-02"))
                .containsEntry("country_code", "NO")
                .containsEntry("plan", "TEAM")
                .containsEntry("newsletter", false)
                .containsEntry("notes", "</textarea>\nSecond line");
        assertThat(topics(saved.get("id"))).containsExactly(1L, 3L);
        assertThat(browser.texts("#customers tbody th")).contains(HOSTILE);
    }

    @Test
    void blankFilledFailedAndReadOnlyPagesAreSound() {
        assertSound();
        browser.open("/customers/new");
        assertSound();
        browser.open("/customers/4");
        assertSound();
        failOnBirthday();
        assertSound();
        browser.open("/customers/4/view");
        assertSound();
    }

    /** The browser's own checks are on, so it must also accept each of these values. */
    @Test
    void savingUntouchedChangesNothing() {
        database.sql("update customer set name = ?, notes = ?, call_time = ?, plan = 'CLASSIC' where id = 1000")
                .params(
                        "  Two  spaces,\ta tab,\u00a0and\r\na line ",
                        "\n\n  Indented\r\nCRLF\rCR\t\n",
                        "09:30:15.123456")
                .update();
        database.sql("insert into customer_topics (customer_id, topics_id) values (1000, 1), (1000, 4)")
                .update();
        var before = row();

        browser.open(EDIT);
        assertThat(browser.box("plan", "CLASSIC").isSelected()).isTrue();
        assertThat(browser.box("topics", "4").isSelected()).isTrue();
        assertThat(browser.value("notes")).isEqualTo("\n\n  Indented\nCRLF\nCR\t\n");
        failOnBirthday();
        browser.pick("birthday", "");
        save();
        browser.open(EDIT);
        save();

        assertThat(row()).isEqualTo(before).containsEntry("version", 0L);
        assertThat(database.sql("select call_time from customer where id = 1000")
                        .query(LocalTime.class)
                        .single())
                .isEqualTo("09:30:15.123456");
        assertThat(topics(1000)).containsExactly(1L, 4L);
    }

    @Test
    void anOptionThatIsNoLongerOfferedCannotBePosted() {
        browser.open(EDIT);
        browser.driver().executeScript("arguments[0].value = 'CLASSIC'", browser.box("plan", "PRO"));
        browser.submit("#save");

        assertThat(browser.errors()).containsExactly("Choose one of the listed options for “Plan”");
        assertThat(row()).containsEntry("plan", "PRO");
    }

    @Test
    void aClerkNeitherSeesNorChangesTheCreditLimit() {
        browser.open(EDIT + "/view");
        assertThat(browser.source()).doesNotContain("Credit limit", "750.25");
        browser.open(EDIT);
        assertThat(browser.source()).doesNotContain("creditLimit", "750.25");
        browser.driver()
                .executeScript(
                        "arguments[0].form.append(Object.assign(document.createElement('input'), {name: 'creditLimit', value: 9}))",
                        browser.field("name"));
        save();

        assertThat(row()).containsEntry("credit_limit", new BigDecimal("750.25"));
    }

    private List<Long> topics(Object customer) {
        return database.sql("select topics_id from customer_topics where customer_id = ? order by 1")
                .param(customer)
                .query(Long.class)
                .list();
    }
}
