package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.csrf;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** A {@code WebMvcTest} has the forms and the helper, although one form needs the JPA that it leaves out. */
@MvcSlice
@WithMockUser
class SliceTest {
    @Autowired
    MockMvcTester mvc;

    @Test
    void rendersWithTheModelsConstraints() {
        assertThat(mvc.get().uri("/forms/feedback")).hasStatusOk().bodyText().contains("max=\"5\"");
    }

    @Test
    void rendersTheTypesThatAreBeans() {
        assertThat(mvc.get().uri("/forms/rich")).hasStatusOk().bodyText().contains("1,50");
    }

    @Test
    void binds() {
        assertThat(mvc.post()
                        .uri("/forms/feedback")
                        .param("stars", "4")
                        .param("remark", " Good ")
                        .with(csrf()))
                .hasStatusOk()
                .bodyText()
                .contains("{remark=Good, stars=4}");
    }

    @Test
    void saysWhyItHasNoEntityOptions() {
        assertThat(mvc.get().uri("/forms/customer").exchange().getMvcResult().getResolvedException())
                .hasMessageContaining("A @WebMvcTest has no JPA");
    }

    @Test
    void refusesAFormToAUserWithoutItsRole() {
        assertThat(mvc.get().uri("/forms/staff")).hasStatus(403);
    }
}
