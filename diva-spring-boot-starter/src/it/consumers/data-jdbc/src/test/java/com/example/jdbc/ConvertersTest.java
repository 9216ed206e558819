package com.example.jdbc;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.web.FormHelper;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.data.jdbc.core.mapping.AggregateReference;
import org.springframework.format.FormatterRegistry;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** An application that converts references itself keeps its text field. */
@SpringBootTest
class ConvertersTest {
    @Autowired
    FormHelper forms;

    @Autowired
    DivaForms catalog;

    @Autowired
    MockHttpServletRequest request;

    @TestConfiguration
    static class Converters implements WebMvcConfigurer {
        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(
                    String.class,
                    AggregateReference.class,
                    text -> AggregateReference.to(Long.valueOf(text.substring(1))));
            registry.addConverter(AggregateReference.class, String.class, reference -> "P" + reference.getId());
        }
    }

    @Test
    void theConvertersReadAndWriteTheReference() {
        FormDiva form = catalog.get("gift");
        request.setParameter("gift", "P1");

        assertThat(Jsoup.parse(forms.generate(form, ReferencesTest.withGift(2)).html())
                        .select("input[type=text]")
                        .val())
                .isEqualTo("P2");
        assertThat(forms.bind(form, Purchase.class).apply().gift).isEqualTo(AggregateReference.to(1L));
    }
}
