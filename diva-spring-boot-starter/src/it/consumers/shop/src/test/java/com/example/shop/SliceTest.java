package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.test.FormPage;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.multipart.MultipartRequest;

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
    void binds(@Autowired MockMvc mockMvc) throws Exception {
        FormPage page = FormPage.open(mockMvc, "/forms/feedback");

        page.fill("stars", "6").fill("remark", " Good ").press("Save");
        assertThat(page.errors("stars")).singleElement().asString().contains("5");

        var response = page.fill("stars", "4").submit().result().getResponse();
        assertThat(response.getStatus()).isEqualTo(200);
        assertThat(response.getContentAsString()).contains("{remark=Good, stars=4}");
    }

    @Test
    void postsTextBeyondAsciiAndFiles(@Autowired MockMvc mockMvc) throws Exception {
        FormPage plain = FormPage.open(mockMvc, "/forms/feedback").fill("stars", "6");
        assertThat(plain.fill("remark", "Zoë + 日本").submit().value("remark")).isEqualTo("Zoë + 日本");

        var result = FormPage.open(mockMvc, "/forms/upload")
                .fill("title", "Zoë")
                .attach("attachment", new MockMultipartFile("file", "a.txt", "text/plain", new byte[2]))
                .submit()
                .result();
        assertThat(result.getResponse().getContentAsString()).contains("{title=Zoë}");
        assertThat(((MultipartRequest) result.getRequest())
                        .getFile("attachment")
                        .getBytes())
                .hasSize(2);
    }

    @Test
    @WithMockUser(roles = "ADMIN")
    void postsAsTheTestsUser(@Autowired MockMvc mockMvc) throws Exception {
        FormPage page = FormPage.open(mockMvc, "/forms/staff").fill("remark", "Hello");

        assertThat(page.submit().result().getResponse().getContentAsString()).contains("{remark=Hello}");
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
