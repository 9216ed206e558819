package com.example.plans;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import jakarta.validation.constraints.AssertTrue;
import java.util.List;
import lombok.AllArgsConstructor;
import lombok.Builder;
import lombok.Data;
import lombok.NoArgsConstructor;
import lombok.NonNull;
import lombok.Value;
import lombok.experimental.Accessors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.FieldError;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

@SpringBootTest
class LombokTest {

    @SpringBootApplication
    static class Application {}

    @Data
    static class Plain {
        @NonNull
        private String name;

        private int seats = 5;
        private String note = "none";
    }

    @Value
    @Builder
    static class Immutable {
        @NonNull
        String name;

        @Builder.Default
        int seats = 5;

        @Builder.Default
        String note = "none";
    }

    @Data
    @Builder
    static class Built {
        @NonNull
        private String name;

        @Builder.Default
        private int seats = 5;

        @Builder.Default
        private String note = "none";
    }

    @Data
    @Builder
    @NoArgsConstructor
    @AllArgsConstructor
    @Accessors(chain = true)
    static class Chained {
        @NonNull
        private String name;

        @Builder.Default
        private int seats = 5;

        @Builder.Default
        private String note = "none";
    }

    @Data
    @Builder
    @AllArgsConstructor
    static class OwnBlank {
        @NonNull
        private String name;

        @Builder.Default
        private int seats = 5;

        @Builder.Default
        private String note = "none";

        public OwnBlank() {}
    }

    @Value
    @Builder
    @NoArgsConstructor(force = true)
    @AllArgsConstructor
    static class Forced {
        @NonNull
        String name;

        @Builder.Default
        int seats = 5;

        @Builder.Default
        String note = "none";
    }

    @Data
    @NoArgsConstructor
    @Accessors(fluent = true)
    static class Fluent {
        @NonNull
        private String name;

        private int seats = 5;
        private String note = "none";
    }

    @Value
    static class Consent {
        @AssertTrue
        boolean isActive;
    }

    @Value
    @Builder
    static class Order {
        @Builder.Default
        List<Immutable> lines = List.of();
    }

    @Autowired
    FormHelper forms;

    @Autowired
    DivaForms declared;

    private FormDiva posted(String form, String query) {
        var request = new MockHttpServletRequest("POST", "/");
        for (String pair : query.split("&")) {
            request.addParameter(pair.split("=", -1)[0], pair.split("=", -1)[1]);
        }
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
        return declared.get(form);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Plain.class,
                Immutable.class,
                Built.class,
                Chained.class,
                OwnBlank.class,
                Forced.class,
                Fluent.class
            })
    void aNewObjectGetsItsDefaultsAndAnEditedOneKeepsItsValues(Class<?> type) {
        assertThat(forms.bind(posted("name", "name=Ada"), type).apply())
                .asString()
                .endsWith("(name=Ada, seats=5, note=none)");

        Object stored =
                forms.bind(posted("all", "name=Ada&seats=0&note="), type).apply();
        assertThat(stored).asString().endsWith("(name=Ada, seats=0, note=null)");
        assertThat(forms.bind(posted("name", "name=Bo"), stored).apply())
                .asString()
                .endsWith("(name=Bo, seats=0, note=null)");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Plain.class,
                Immutable.class,
                Built.class,
                Chained.class,
                OwnBlank.class,
                Forced.class,
                Fluent.class
            })
    void aBlankNonNullIsAnErrorAtItsField(Class<?> type) {
        Submission<?> submission = forms.bind(posted("name", "name="), type);

        assertThat(submission.errors().getErrorCount()).isOne();
        assertThat(submission.errors().getFieldErrors("name"))
                .extracting(FieldError::getCode)
                .containsExactly("required");
    }

    @Test
    void aFieldThatThePostLacksHasItsDefault() {
        assertThat(forms.bind(posted("all", "name=Ada"), Immutable.class).value("seats"))
                .isEqualTo(5);
    }

    @Test
    void aFlagGoesByItsGettersName() {
        assertThat(forms.bind(posted("consent", "active=true"), Consent.class).apply())
                .isEqualTo(new Consent(true));
        assertThat(forms.bind(posted("consent", "active=false"), Consent.class)
                        .errors()
                        .hasFieldErrors("active"))
                .isTrue();
    }

    @Test
    void aNewRowGetsItsDefaults() {
        Order order =
                forms.bind(posted("order", "lines[0].name=Ada"), Order.class).apply();

        assertThat(order.getLines())
                .containsExactly(Immutable.builder().name("Ada").build());
    }
}
