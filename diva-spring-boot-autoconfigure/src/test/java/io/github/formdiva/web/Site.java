package io.github.formdiva.web;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.util.function.SingletonSupplier;

/** An application on Tomcat. The two common ones are started once, and stop with the JVM. */
record Site(ConfigurableApplicationContext context) implements AutoCloseable {

    static final String HOME = "io/github/formdiva/web/";

    static final String NO_DATABASE = "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration";
    private static final Supplier<Site> SECURED = SingletonSupplier.of(() -> start(Secured.class));
    private static final Supplier<Site> OPEN = SingletonSupplier.of(() -> start(
            Open.class,
            "server.servlet.context-path=/shop",
            "diva.negotiate-content-type=true",
            "diva.languages=en,de,fr",
            "spring.web.locale=fr"));

    /** With a login, CSRF protection and Diva's default settings. */
    static Site secured() {
        return SECURED.get();
    }

    /** Without a security filter, below a context path, and with languages and negotiation. */
    static Site open() {
        return OPEN.get();
    }

    static Site start(Class<?> configuration, String... properties) {
        return start(List.of(configuration, Pages.class), properties);
    }

    static Site start(List<Class<?>> sources, String... properties) {
        return new Site(new SpringApplicationBuilder(sources.toArray(Class<?>[]::new))
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "server.shutdown=immediate",
                        "server.tomcat.max-parameter-count=1000",
                        "server.tomcat.max-swallow-size=-1",
                        "diva.locations=classpath:" + HOME + "forms.yml",
                        "spring.autoconfigure.exclude=" + NO_DATABASE,
                        "spring.messages.basename=" + HOME + "messages",
                        "spring.thymeleaf.prefix=classpath:/" + HOME + "templates/")
                .properties(properties)
                .run());
    }

    /** A client without cookies. What earlier clients saved is forgotten. */
    Client client() {
        saved().clear();
        return visitor();
    }

    Client visitor() {
        Environment environment = context.getEnvironment();
        return new Client("http://127.0.0.1:" + environment.getProperty("local.server.port")
                + environment.getProperty("server.servlet.context-path", ""));
    }

    List<Object> saved() {
        return context.getBean(Pages.class).saved;
    }

    @Override
    public void close() {
        context.close();
    }

    @EnableAutoConfiguration(
            excludeName = {
                "org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration",
                "org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration",
                "org.springframework.boot.security.autoconfigure.web.servlet.ServletWebSecurityAutoConfiguration"
            })
    static class Open {}

    @EnableAutoConfiguration
    static class Secured {

        @Bean
        SecurityFilterChain chain(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(rules -> rules.anyRequest().permitAll())
                    .formLogin(Customizer.withDefaults())
                    .build();
        }

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(
                    user("demo-admin", "GROUP_ADMIN"), user("demo-user", "GROUP_USER"), user("@ADMIN", "ROLE_ADMIN"));
        }

        @Bean
        static GrantedAuthorityDefaults prefix() {
            return new GrantedAuthorityDefaults("GROUP_");
        }

        @Bean
        static RoleHierarchy hierarchy() {
            return RoleHierarchyImpl.fromHierarchy("GROUP_ADMIN > GROUP_STAFF");
        }

        private static UserDetails user(String name, String authority) {
            return User.withUsername(name)
                    .password("{noop}demo")
                    .authorities(authority)
                    .build();
        }
    }
}
