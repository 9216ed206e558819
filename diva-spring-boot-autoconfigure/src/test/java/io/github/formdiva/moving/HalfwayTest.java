package io.github.formdiva.moving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.github.formdiva.FormDiva;
import io.github.formdiva.moving.club.Club;
import io.github.formdiva.moving.halfway.BikeController;
import io.github.formdiva.moving.moved.RiderController;
import io.github.formdiva.web.FormHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.validation.BindingResult;

@SpringBootTest(
        classes = {Club.class, RiderController.class, BikeController.class},
        properties = {
            "spring.thymeleaf.prefix=classpath:moving/moved/",
            "spring.config.import=classpath:moving/moved/diva.properties",
            "diva.locations=classpath:moving/moved/*.yml"
        })
class HalfwayTest extends ClubCases {

    @Autowired
    FormHelper forms;

    @Autowired
    FormDiva bikeForm;

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aFailedConversionOfAnIdNamesTheKeyThatHelps(CapturedOutput log) throws Exception {
        var model = mvc.perform(post(rider + "/bikes").param("name", "Red").param("style", "1"))
                .andReturn()
                .getModelAndView()
                .getModel();
        assertThat(log.getAll()).doesNotContain("choice_value");

        var byId = bikeForm.derive("by-id")
                .override("style", field -> field.set("choice_value", null))
                .build();
        forms.generate(byId, model.get(BindingResult.MODEL_KEY_PREFIX + "bike"));

        assertThat(log.getAll()).contains("field style", "choice_value: name");
    }
}
