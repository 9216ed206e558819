package io.github.formdiva.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormStore;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.function.SingletonSupplier;

/** An application on Tomcat, with a login and JPA with open-in-view. */
record Node(ConfigurableApplicationContext context) implements AutoCloseable {

    /** Its pool has one connection, so any request that asked for a second would fail. */
    private static final Supplier<Node> SHARED = SingletonSupplier.of(() -> start(
            "diva.store.type=jdbc",
            "spring.datasource.hikari.maximum-pool-size=1",
            "spring.datasource.hikari.connection-timeout=10000"));

    /** With an empty store, and nothing saved. */
    static Node shared() {
        Node node = SHARED.get();
        node.store().removeExpired(Instant.now().plus(Duration.ofDays(365)));
        node.desk().reset();
        return node;
    }

    static Node start(String... properties) {
        return new Node(new SpringApplicationBuilder(Application.class, Desk.class)
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "spring.jpa.open-in-view=true",
                        "spring.jpa.hibernate.ddl-auto=update",
                        "spring.data.jpa.repositories.enabled=false",
                        "diva.locations=classpath:io/github/formdiva/store/forms.yml",
                        "spring.thymeleaf.prefix=classpath:/io/github/formdiva/store/")
                .properties(properties)
                .run());
    }

    String port() {
        return context.getEnvironment().getProperty("local.server.port");
    }

    /** A new browser. */
    Tab open(String path) {
        return browser().open(path);
    }

    Tab browser() {
        return new Tab("http://127.0.0.1:" + port());
    }

    Desk desk() {
        return context.getBean(Desk.class);
    }

    List<Object> saved() {
        return desk().saved;
    }

    FormStore store() {
        return context.getBean(FormStore.class);
    }

    /** The store is written just after a redirect is sent, so this waits a little for the number. */
    void assertHolds(FormStore.Kind kind, int count) {
        var jdbc = context.getBean(JdbcTemplate.class);
        org.awaitility.Awaitility.await()
                .pollDelay(Duration.ZERO)
                .untilAsserted(() -> assertThat(jdbc.queryForObject(
                                "select count(*) from diva_entry where kind = ?", Integer.class, kind.name()))
                        .isEqualTo(count));
    }

    @Override
    public void close() {
        context.close();
    }

    @EnableAutoConfiguration
    @EntityScan(basePackageClasses = Permit.class)
    static class Application {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            // A client that logs in with each request has no session, and so can go from node to node.
            return http.authorizeHttpRequests(rules -> rules.anyRequest().permitAll())
                    .csrf(csrf -> csrf.ignoringRequestMatchers(request -> request.getHeader("X-Stateless") != null))
                    .httpBasic(Customizer.withDefaults())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(
                    User.withUsername("demo-user")
                            .password("{noop}demo")
                            .roles("USER")
                            .build(),
                    User.withUsername("demo-admin")
                            .password("{noop}demo")
                            .roles("ADMIN")
                            .build());
        }
    }
}
