package io.github.formdiva.moving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import io.github.formdiva.moving.club.Club;
import io.github.formdiva.moving.moved.BikeController;
import io.github.formdiva.moving.moved.RiderController;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.SpringBootTest;

/** The moved application, once it lists its languages. Its own Russian errors stay. */
@SpringBootTest(
        classes = {Club.class, RiderController.class, BikeController.class},
        properties = {
            "spring.thymeleaf.prefix=classpath:moving/moved/",
            "spring.config.import=classpath:moving/moved/diva.properties",
            "diva.locations=classpath:moving/moved/*.yml",
            "diva.languages=en,de,ru,it"
        })
class ListedLanguageTest extends ClubCases {

    @Test
    @Override
    void errorsAreInRussian() throws Exception {
        assertThat(page(post(rider + "/bikes")
                                .header("Accept-Language", "ru")
                                .param("name", "")
                                .param("boughtOn", "soon"))
                        .text())
                .contains("Возникла проблема", "нужно заполнить", "такой даты нет");
        assertThat(page(post(rider)
                                .header("Accept-Language", "ru")
                                .param("name", "x".repeat(31))
                                .param("email", "x")
                                .param("phone", "1"))
                        .text())
                .contains("Имя: не более 30 знаков", "Введите восемь цифр", "Введите в поле «Почта» адрес");
    }

    @Test
    void divasTranslationGoesBeforeAnUntranslatedCode() throws Exception {
        assertThat(page(post(rider + "/bikes")
                                .header("Accept-Language", "it")
                                .param("name", "Red")
                                .param("boughtOn", "soon"))
                        .text())
                .contains("Inserisci una data valida per “Bought on”")
                .doesNotContain("is not a date");
    }
}
