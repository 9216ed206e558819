package io.github.formdiva.moving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.model;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.view;

import io.github.formdiva.moving.club.Bike;
import io.github.formdiva.moving.club.Rider;
import io.github.formdiva.moving.club.Riders;
import io.github.formdiva.moving.club.Style;
import io.github.formdiva.moving.club.Styles;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;

/** The tests that the classic application came with. They know nothing of Diva. */
@AutoConfigureMockMvc(addFilters = false)
@TestPropertySource(properties = {"spring.messages.basename=moving/messages", "spring.jpa.open-in-view=false"})
abstract class ClubCases {

    @Autowired
    MockMvc mvc;

    @Autowired
    Riders riders;

    @Autowired
    Styles styles;

    String rider;
    long id;

    @BeforeEach
    void addRider() {
        Style road = styles.findByName("Road").orElseGet(() -> styles.save(new Style("Road")));
        Bike bike = new Bike();
        bike.setName("Blue");
        bike.setStyle(road);
        Rider demo = new Rider();
        demo.setName("Demo");
        demo.setEmail("demo@example.com");
        demo.getBikes().add(bike);
        id = riders.save(demo).getId();
        rider = "/riders/" + id;
    }

    Document page(RequestBuilder request) throws Exception {
        return Jsoup.parse(mvc.perform(request)
                .andExpect(status().isOk())
                .andReturn()
                .getResponse()
                .getContentAsString());
    }

    @Test
    void showsARider() throws Exception {
        mvc.perform(get(rider))
                .andExpect(model().attributeExists("rider"))
                .andExpect(view().name("rider"))
                .andExpect(content().string(containsString("value=\"demo@example.com\"")));
    }

    @Test
    void savesARiderButNeverItsId() throws Exception {
        mvc.perform(post(rider)
                        .param("name", " New ")
                        .param("email", "new@example.com")
                        .param("phone", "")
                        .param("id", "999"))
                .andExpect(view().name("redirect:" + rider));

        assertThat(riders.findById(id).orElseThrow())
                .extracting(Rider::getName, Rider::getPhone)
                .containsExactly("New", null);
    }

    @Test
    void refusesAWrongRider() throws Exception {
        mvc.perform(post("/riders/new")
                        .param("name", "")
                        .param("email", "demo@example.com")
                        .param("phone", "12"))
                .andExpect(model().attributeErrorCount("rider", 2))
                .andExpect(model().attributeHasFieldErrors("rider", "name", "phone"))
                .andExpect(model().attributeHasFieldErrorCode("rider", "phone", "Pattern"))
                .andExpect(content().string(containsString("Enter eight digits")))
                .andExpect(content().string(containsString("<title>Error: Rider</title>")));
    }

    @Test
    void aNewBikeShowsItsInitialValues() throws Exception {
        assertThat(page(get(rider + "/bikes")).expectFirst("[name=boughtOn]").val())
                .matches("\\d{4}-\\d\\d-\\d\\d");
    }

    @Test
    void savesTheStyleThatThePageOffers() throws Exception {
        String style =
                page(get(rider + "/bikes")).expectFirst("option:contains(Road)").val();
        mvc.perform(post(rider + "/bikes")
                        .param("name", "Red")
                        .param("boughtOn", "2020-01-02")
                        .param("style", style))
                .andExpect(status().is3xxRedirection());

        assertThat(style).isEqualTo("Road");
        assertThat(riders.findById(id).orElseThrow().getBikes())
                .map(bike -> bike.getName() + " " + bike.getStyle().getName())
                .containsExactlyInAnyOrder("Blue Road", "Red Road");
    }

    @Test
    void theValidatorJudgesThePostedBike() throws Exception {
        mvc.perform(post(rider + "/bikes").param("name", " ").param("boughtOn", "2999-01-01"))
                .andExpect(model().attributeHasNoErrors("rider"))
                .andExpect(model().attributeErrorCount("bike", 3))
                .andExpect(model().attributeHasFieldErrorCode("bike", "name", "required"))
                .andExpect(model().attributeHasFieldErrorCode("bike", "style", "required"))
                .andExpect(model().attributeHasFieldErrorCode("bike", "boughtOn", "future"));
    }

    @Test
    void refusesASecondBikeOfOneName() throws Exception {
        mvc.perform(post(rider + "/bikes").param("name", "blue").param("style", "Road"))
                .andExpect(model().attributeHasFieldErrorCode("bike", "name", "duplicate"))
                .andExpect(view().name("bike"));
    }

    @ParameterizedTest
    @CsvSource({"en,Name|Bought on|Kind of bike", "de,Name|Gekauft am|Fahrradart", "ru,Имя|Дата покупки|Тип велосипеда"
    })
    void labelsAreTranslated(String language, String labels) throws Exception {
        assertThat(page(get(rider + "/bikes").header("Accept-Language", language))
                        .select("label")
                        .eachText())
                .containsExactly(labels.split("\\|"));
    }

    @Test
    void errorsAreInRussian() throws Exception {
        assertThat(page(post(rider + "/bikes")
                                .header("Accept-Language", "ru")
                                .param("name", "")
                                .param("boughtOn", "soon")
                                .param("style", "Road"))
                        .text())
                .contains("нужно заполнить", "такой даты нет");
        assertThat(page(post(rider)
                                .header("Accept-Language", "ru")
                                .param("name", "x".repeat(31))
                                .param("email", "x")
                                .param("phone", "1"))
                        .text())
                .contains("Имя: не более 30 знаков", "адреса электронной почты", "Введите восемь цифр");
    }
}
