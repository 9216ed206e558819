package io.github.formdiva.autoconfigure.slice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.formdiva.FormDiva;
import io.github.formdiva.test.FormPage;
import io.github.formdiva.web.FormHelper;
import java.util.HashMap;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@WebMvcTest(
        properties = {
            "diva.locations=optional:none/",
            "diva.forms.contact.fields[0]=name",
            "diva.forms.contact.fields[1].name=scan",
            "diva.forms.contact.fields[1].type=file",
            "diva.forms.contact.fields[1].mapped=false",
            "diva.forms.order.fields[0].name=depot",
            "diva.forms.order.fields[0].choices=depots",
            "spring.mvc.static-path-pattern=/static/**"
        })
@WithMockUser
class WebMvcSliceTest {

    @SpringBootApplication
    @Import(Contacts.class)
    static class Shop {}

    @RestController
    record Contacts(FormDiva contactForm, FormHelper forms) {

        @GetMapping("/contact")
        String show() {
            return "<form method=post enctype=multipart/form-data>"
                    + forms.generate(contactForm).html();
        }

        @PostMapping("/contact")
        String save() {
            var submission = forms.bind(contactForm, new HashMap<String, Object>());
            return submission.apply() + " " + ((MultipartFile) submission.value("scan")).getOriginalFilename();
        }
    }

    @Autowired
    MockMvcTester mvc;

    @Test
    void theSliceRendersAndBindsWithoutAnImport(@Autowired MockMvc mockMvc) throws Exception {
        FormPage page = FormPage.open(mockMvc, "/contact");
        assertThat(page.result().getResponse().getContentAsString()).contains("name=\"name\"", "class=\"shop\"");

        page.fill("name", "Demo")
                .attach("scan", new MockMultipartFile("scan", "a.txt", "text/plain", new byte[1]))
                .submit();
        assertThat(page.result().getResponse().getContentAsString()).isEqualTo("{name=Demo} a.txt");
    }

    @Test
    void aFormWhoseBeanIsOutsideTheSliceFailsOnlyWhenUsed(@Autowired FormDiva orderForm) {
        assertThatThrownBy(orderForm::generate).hasMessageContaining("There is no ChoiceSource bean 'depots'.");
    }

    @Test
    void theScriptIsServedThoughStaticFilesMoved() {
        assertThat(mvc.get().uri("/diva/diva.js")).hasStatusOk();
        assertThat(mvc.get().uri("/diva/themes/diva.css")).hasStatusOk();
    }
}
