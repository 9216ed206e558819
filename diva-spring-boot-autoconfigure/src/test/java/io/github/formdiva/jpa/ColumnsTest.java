package io.github.formdiva.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.jpa.Office.Ledger;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;

class ColumnsTest extends OfficeCases {

    private static final String FIELDS =
            "fields: [price, rate, small, story, code, coded, {name: amounts, type: freelist}, {name: phones, fields: [digits]}]";

    @Override
    DataSource dataSource() {
        return Database.h2("columns");
    }

    @BeforeAll
    void migrate() {
        Stream.of(
                        "Ledger alter rate set data type numeric(19,4)",
                        "Ledger alter small set data type smallint",
                        "Ledger alter story set data type text",
                        "Ledger alter code set data type varchar(3)",
                        "Ledger alter coded set data type varchar(1)",
                        "Ledger_phones alter digits set data type varchar(4)")
                .forEach(change -> db.jdbc.execute("alter table " + change));
    }

    @ParameterizedTest
    @CsvSource({
        "price,1.239,price:step.decimals",
        "price,1.230,",
        "rate,1.2391,",
        "rate,1.23919,rate:step.decimals",
        "rate,1000000000000000,rate:max",
        "small,-32768,",
        "small,32768,small:max",
        "code,abc,",
        "code,abcd,code:maxlength",
        "coded,abcd,",
        "amounts,1.239,amounts:step.decimals",
        "amounts,1.23,",
        "phones[0].digits,12345,phones[0].digits:maxlength"
    })
    void theRealColumnDecides(String name, String text, String error) {
        for (String model : List.of("model: ~Ledger, ", "")) {
            var form = db.form("{" + model + FIELDS + "}");
            long id = db.persist(new Ledger()).id;

            assertThat(db.save(
                            form,
                            Ledger.class,
                            id,
                            db.open(form, Ledger.class, id).forge(name, text)))
                    .isEqualTo(Stream.ofNullable(error).toList());
        }
    }

    @Test
    void theBrowserLearnsOfItToo() {
        var form = db.form("{model: ~Ledger, " + FIELDS + "}");
        long id = db.persist(new Ledger()).id;
        var page = db.open(form, Ledger.class, id);

        assertThat(page.page().select("[step]").eachAttr("step")).containsExactly("0.01", "0.0001", "1");
        assertThat(page.page().select("[maxlength]").eachAttr("name")).containsExactly("code");
        assertThat(page.page().select("[required], [min], [max]")).isEmpty();
        assertThat(db.save(form, Ledger.class, id, page.type("story", "x".repeat(3_000))))
                .isEmpty();
    }

    @Test
    void isReadOnceAndOnlyWhenAFormIsUsed() {
        var connections = new AtomicInteger();
        var isDown = new AtomicBoolean();
        DataSource counted =
                new DelegatingDataSource(Database.h2("counted" + getClass().getSimpleName())) {
                    @Override
                    public Connection getConnection() throws SQLException {
                        connections.incrementAndGet();
                        if (isDown.get()) {
                            throw new SQLException("Demo outage");
                        }
                        return super.getConnection();
                    }
                };
        try (var other = new Database(counted, Office.class, Map.of())) {
            var form = other.form("{model: ~Ledger, fields: [price, rate]}");
            isDown.set(true);
            assertThat(other.open(form, null).page().select("[step]").eachAttr("step"))
                    .containsOnly("any");
            isDown.set(false);
            connections.set(0);
            assertThat(other.open(form, null).page().select("[step]").eachAttr("step"))
                    .containsOnly("0.01");
            other.open(other.form("{model: ~Ledger, fields: [code]}"), null);
            assertThat(connections).hasValue(1);
        }
    }
}
