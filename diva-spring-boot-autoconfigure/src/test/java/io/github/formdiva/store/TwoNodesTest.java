package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.support.Postgres;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Two applications that share nothing but PostgreSQL. */
@ExtendWith(Postgres.class)
class TwoNodesTest {

    @Test
    void aPostSavesOnceAndARunOutlivesItsNode() {
        var database = (DriverManagerDataSource) Postgres.dataSource("nodes");
        String[] settings = {
            "diva.store.type=jdbc",
            "diva.store.jdbc.initialize-schema=always",
            "spring.datasource.hikari.maximum-pool-size=2",
            "spring.datasource.url=" + database.getUrl(),
            "spring.datasource.username=" + database.getUsername(),
            "spring.datasource.password=" + database.getPassword()
        };
        String login = "Basic " + Base64.getEncoder().encodeToString("demo-user:demo".getBytes(StandardCharsets.UTF_8));
        try (var second = Node.start(settings)) {
            Tab run;
            try (var first = Node.start(settings)) {
                var tab = first.browser()
                        .with("X-Stateless", "on")
                        .open("/forms/note")
                        .fill("title", "T")
                        .attach("scan", "a.txt", "A");
                var posts = List.of(tab.request("Save"), tab.copy().on(second).request("Save"));

                var answers = Race.run(10, n -> () -> tab.send(posts.get(n % 2)));

                assertThat(first.saved().size() + second.saved().size()).isEqualTo(1);
                assertThat(answers)
                        .allMatch(answer -> answer.statusCode() == 302
                                && answer.headers()
                                        .firstValue("Location")
                                        .orElseThrow()
                                        .equals("/done/1"));
                second.desk().reset();

                run = first.browser()
                        .with("X-Stateless", "on")
                        .with("Authorization", login)
                        .open("/forms/job")
                        .fill("name", "Demo")
                        .tick("employed", true)
                        .press("Continue")
                        .fill("employer", "Acme")
                        .attach("payslip", "p.txt", "P")
                        .press("Continue");
            }

            run.on(second).press("Continue").press("Apply");

            assertThat(second.saved()).singleElement().asString().contains("employer=Acme", "payslip=p.txt:P");
        }
    }
}
