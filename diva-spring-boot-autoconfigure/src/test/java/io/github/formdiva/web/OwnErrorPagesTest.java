package io.github.formdiva.web;

import static io.github.formdiva.web.Client.fields;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;

/** An application with error pages of its own, and a language switch, which reads a parameter in every dispatch. */
class OwnErrorPagesTest {

    private static Site site;

    private final Client client = site.client();

    static class Shop extends Site.Secured implements WebMvcConfigurer {

        @Bean
        ErrorPageRegistrar errorPages() {
            return registry -> registry.addErrorPages(new ErrorPage(HttpStatus.INTERNAL_SERVER_ERROR, "/sorry"));
        }

        @Bean
        LocaleResolver localeResolver() {
            return new CookieLocaleResolver();
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            registry.addInterceptor(new LocaleChangeInterceptor());
        }
    }

    @BeforeAll
    static void start() {
        site = Site.start(Shop.class, "spring.thymeleaf.prefix=classpath:/" + Site.HOME + "own/");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void aTemplateForTheStatusWinsAndGetsTheMessage() {
        var answer = client.loggedInAs("demo-user").get("/forms/admin");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.text()).isEqualTo("Our own page You do not have access to this form.");
    }

    @Test
    void aRegisteredPageWins() {
        assertThat(client.get("/forms/unknown").body()).isEqualTo("Our registered page");
    }

    @Test
    void aStatusWithoutAPageGetsDivas() {
        var answer = client.post(
                "/annotated",
                fields("_diva", "refresh", "_csrf", client.get("/login").token()));

        assertThat(answer.page().select("main").text()).contains("FormHelper.bind");
    }

    @ParameterizedTest
    @EnumSource
    void thePageCanBeShownForAPostThatWasCutShort(TomcatLimitsTest.Excess excess) {
        var answer = excess.post(client, "/forms/upload", client.get("/login").token());

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.text()).startsWith("Our own page").contains(excess.message);
    }

    @Test
    void theCookieRemembersTheLanguage() {
        assertThat(client.get("/body?locale=de").text()).contains("Ihr Name");
        assertThat(client.get("/body").text()).contains("Ihr Name");
        assertThat(client.get("/forms/survey").text()).contains("Dieses Formular ist geschlossen");
    }
}
