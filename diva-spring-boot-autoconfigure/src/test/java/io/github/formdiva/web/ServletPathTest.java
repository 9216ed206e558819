package io.github.formdiva.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.FormDiva;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

class ServletPathTest {

    @Test
    void theAssetsAreLinkedWhereSpringServesThem() {
        try (Site site = Site.start(Assets.class, "spring.mvc.servlet.path=/app")) {
            var client = site.client();
            var page = client.get("/app/assets").page();

            assertThat(page.expectFirst("script").attr("src")).isEqualTo("/app/diva/diva.js");
            assertThat(client.get(page.expectFirst("script").attr("src")).status())
                    .isEqualTo(200);
            assertThat(client.get(page.expectFirst("link").attr("href")).status())
                    .isEqualTo(200);
        }
    }

    static class Assets extends Site.Open {

        @Bean
        RouterFunction<ServerResponse> assets(FormHelper forms) {
            var form = FormDiva.builder("volume")
                    .field("level", field -> field.type("slider"))
                    .build();
            return RouterFunctions.route()
                    .GET(
                            "/assets",
                            request -> ServerResponse.ok()
                                    .body(forms.generate(form).assets()))
                    .build();
        }
    }
}
