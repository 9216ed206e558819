package io.github.formdiva.moving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.model;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.view;

import io.github.formdiva.moving.club.Club;
import io.github.formdiva.moving.moved.BikeController;
import io.github.formdiva.moving.moved.RiderController;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(
        classes = {Club.class, RiderController.class, BikeController.class},
        properties = {
            "spring.thymeleaf.prefix=classpath:moving/moved/",
            "spring.config.import=classpath:moving/moved/diva.properties",
            "diva.locations=classpath:moving/moved/*.yml"
        })
class MovedTest extends ClubCases {

    @Test
    void anEmptyPostIsNoSubmission() throws Exception {
        mvc.perform(post(rider + "/bikes"))
                .andExpect(view().name("bike"))
                .andExpect(model().attributeHasNoErrors("bike"));
    }

    @Test
    void thymeleafShowsAnErrorAndNotTheLabelWithItsCode() throws Exception {
        assertThat(page(post(rider).param("email", "x")).select("[data-legacy]").text())
                .startsWith("Enter an email address for “Email”");
    }

    @Test
    void aLanguageThatNobodyHasGetsEnglish() throws Exception {
        assertThat(page(post(rider).header("Accept-Language", "it").param("name", ""))
                        .text())
                .contains("Fill in “Name”");
    }
}
