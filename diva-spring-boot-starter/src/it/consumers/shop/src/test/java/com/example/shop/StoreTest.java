package com.example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;

import io.github.formdiva.test.FormPage;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.MockMvc;

/** Steps, waiting uploads and {@code once} work in a {@code WebMvcTest}. */
@MvcSlice
@WithMockUser
class StoreTest {
    @Autowired
    MockMvc mvc;

    @Autowired
    StoreController controller;

    @BeforeEach
    void forget() {
        controller.saved.clear();
    }

    @Test
    void aFileOutlastsAnErrorAndTheOtherSteps() throws Exception {
        FormPage page = FormPage.open(mvc, "/stored/claim")
                .attach("receipt", new MockMultipartFile("file", "taxi.txt", "text/plain", "12.50".getBytes(UTF_8)))
                .press("Continue");
        assertThat(page.errors("title")).hasSize(1);

        page.fill("title", "Taxi").press("Continue");
        assertThat(page.result().getResponse().getStatus()).isEqualTo(303);
        assertThat(page.fill("reason", "Rain").press("Back").value("title")).isEqualTo("Taxi");
        page.submit().submit();
        assertThat(controller.saved).isEmpty();

        page.press("Send");
        assertThat(controller.saved).containsExactly(Map.of("title", "Taxi", "receipt", "12.50", "reason", "Rain"));
    }

    @Test
    void aRepeatedPostSavesOnce() throws Exception {
        FormPage page = FormPage.open(mvc, "/stored/note").fill("text", "Hello");
        var first = page.submit().result();

        var repeat = post("/stored/note").with(csrf());
        first.getRequest().getParameterMap().forEach((name, values) -> {
            if (!name.equals("_csrf")) {
                repeat.param(name, values);
            }
        });
        mvc.perform(repeat).andExpect(redirectedUrl("/stored/note?saved=1"));

        assertThat(controller.saved).containsExactly(Map.of("text", "Hello"));
    }
}
