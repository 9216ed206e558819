package io.github.formdiva.bind;

import static io.github.formdiva.support.Definitions.form;
import static io.github.formdiva.support.Markup.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.formdiva.FormDiva;
import io.github.formdiva.Widget;
import io.github.formdiva.error.DefinitionException;
import io.github.formdiva.support.TestApplication;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import jakarta.validation.ReportAsSingleViolation;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** The key {@code errors}, and what a pattern says that it wants. */
class ErrorWordsTest {

    @AutoClose
    static final TestApplication APPLICATION =
            new TestApplication(Map.of("messageSource", messages(), "log", new Log()));

    @Pattern(regexp = "[0-9]{5}")
    @ReportAsSingleViolation
    @Constraint(validatedBy = {})
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Postcode {
        String message() default "Enter five digits";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class Parcel {
        @Pattern(regexp = "[A-Z]+", message = "{capitals}")
        public String code;

        @Pattern(regexp = "[A-Z]+")
        public String plain;

        @Pattern(regexp = "[A-Z]+", message = "${validatedValue} is wrong")
        public String quoted;

        @Postcode
        public String postcode;

        @Size(min = 2, max = 3, message = "Two or three")
        public String size;

        @NotBlank(message = "Give a name")
        public String name;
    }

    static class Log implements Widget {
        @Override
        public String type() {
            return "log";
        }

        @Override
        public Set<String> keys() {
            return Set.of("errors");
        }

        @Override
        public void compile(Field field, Plan plan) {
            plan.markup(plan.control("text").toString()).text("errors: " + field.get("errors"));
        }
    }

    private static StaticMessageSource messages() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.addMessage("capitals", Locale.ENGLISH, "Use capitals");
        messages.addMessage("capitals", Locale.GERMAN, "Nur Großbuchstaben");
        messages.addMessage("diva.error.email", Locale.ENGLISH, "The application's");
        messages.addMessage("diva.test.f.error.min", Locale.GERMAN, "Zu früh");
        messages.addMessage("diva.test.f.title", Locale.GERMAN, "Nur Ziffern");
        messages.addMessage("required", Locale.ITALIAN, "Obbligatorio");
        messages.addMessage("Size", Locale.ITALIAN, "Lunghezza");
        return messages;
    }

    private static FormDiva parcel(String field) {
        return form("{model: " + Parcel.class.getName() + ", fields: [" + field + "]}");
    }

    private static List<String> errors(FormDiva form, Object target, String name, String text, Locale locale) {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.addParameter(name, text);
        return APPLICATION.call(
                request,
                locale,
                forms -> forms.bind(form, target).form().field(name).errors());
    }

    private static String title(FormDiva form, Locale locale) {
        String html = APPLICATION.call(
                new MockHttpServletRequest(),
                locale,
                forms -> forms.generate(form).html());
        return select(html, "input[pattern]").first().attr("title");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en | required: true, errors: {required: Who's there}                    | ""         | Who's there
            it | required: true, errors: {required: Chi}                            | ""         | Chi
            en | type: select, values: [a], required: true, errors: {required: Say} | ""         | Say
            en | minlength: 3, errors: {minlength: '{0} takes {1} or more'}         | a          | F takes 3 or more
            en | minlength: 3, errors: {required: Say}                              | a          | Enter at least 3 characters for “F”
            en | type: email, errors: {email: The field's}                          | a          | The field's
            en | type: date, min: 2030-01-01, errors: {min: Too early}              | 2020-01-01 | Too early
            en | type: date, min: 2030-01-01, errors: {min: A, min.date: B}         | 2020-01-01 | B
            de | type: date, min: 2030-01-01, errors: {min: Too early}              | 2020-01-01 | Zu früh
            en | pattern: '[0-9]+', attributes: {title: Digits only}                | a          | Check the format of “F”: Digits only
            """)
    void aFieldHasItsOwnWords(Locale locale, String keys, String text, String error) {
        FormDiva form = form("fields:\n  - {name: f, " + keys + "}");

        assertThat(errors(form, new HashMap<>(), "f", text, locale)).containsExactly(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en | code     | pattern: Mine        | a    | Mine
            en | code     | required: Mine       | a    | Use capitals
            en | size     | maxlength: 'Max {1}' | abcd | Max 3
            it | size     | maxlength: Mine      | abcd | Mine
            en | size     | maxlength: Mine      | a    | Two or three
            en | name     | required: Mine       | ""   | Mine
            """)
    void theyBeatAConstraintsMessage(Locale locale, String name, String words, String text, String error) {
        FormDiva form = parcel("{name: " + name + ", errors: {" + words + "}}");

        assertThat(errors(form, Parcel.class, name, text, locale)).containsExactly(error);
    }

    @Test
    void theyAlsoWordTheErrorsOfAHandlerAndOfSpringsBinder() {
        FormDiva form = parcel("{name: name, errors: {required: Mine}}, {name: code, errors: {taken: '{0} is taken'}}");
        var result = new DirectFieldBindingResult(new Parcel(), "parcel");
        try (var validator = new LocalValidatorFactoryBean()) {
            validator.afterPropertiesSet();
            validator.validate(result.getTarget(), result);
        }
        result.rejectValue("code", "taken", "The handler's");

        var page = APPLICATION.call(forms -> forms.generate(form, result));

        assertThat(page.field("name").errors()).containsExactly("Mine");
        assertThat(page.field("code").errors()).containsExactly("Code is taken");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            en | code                                     | Use capitals
            de | code                                     | Nur Großbuchstaben
            en | postcode                                 | Enter five digits
            en | plain                                    | ""
            en | quoted                                   | ""
            en | {name: code, pattern: '[A-C]+'}          | ""
            en | {name: code, attributes: {title: ABC}}   | ABC
            en | {name: code, errors: {pattern: Mine}}    | Mine
            de | {name: f, mapped: false, pattern: '\\d+'} | Nur Ziffern
            """)
    void theBrowserIsToldWhatAPatternWants(Locale locale, String field, String title) {
        assertThat(title(parcel(field), locale)).isEqualTo(title);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{required: [a, b]}", "{required: }", "{required: ''}", "Wrong", "[a]"})
    void anythingButTextsByCodeIsAMistake(String errors) {
        assertThatExceptionOfType(DefinitionException.class)
                .isThrownBy(() ->
                        form("fields: [{name: f, errors: " + errors + "}]").generate())
                .withMessageContaining("error");
    }

    @Test
    void aWidgetKeepsItsOwnKeyOfThisName() {
        FormDiva form = form("fields: [{name: f, type: log, required: true, errors: {required: [a]}}]");

        assertThat(APPLICATION.<String>call(forms -> forms.generate(form).html()))
                .contains("errors: {required=[a]}");
        assertThat(errors(form, new HashMap<>(), "f", "", Locale.ENGLISH)).containsExactly("Fill in “F”");
    }
}
