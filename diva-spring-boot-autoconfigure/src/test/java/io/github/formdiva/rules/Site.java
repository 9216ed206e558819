package io.github.formdiva.rules;

import io.github.formdiva.ChoiceSource;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.support.PostedForm;
import io.github.formdiva.support.TestApplication;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.Supplier;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** One application whose clock stands still. */
final class Site {
    static final TestApplication APPLICATION = start();

    private Site() {}

    private static TestApplication start() {
        var validator = new LocalValidatorFactoryBean();
        validator.afterPropertiesSet();
        ChoiceSource cities = context -> "NO".equals(context.dependsOn()) ? List.of("Oslo") : List.of("Lund");
        return new TestApplication(Map.of(
                "clock", Clock.fixed(Instant.parse("2030-03-31T10:07:30Z"), ZoneOffset.UTC),
                "validator", validator,
                "cities", cities));
    }

    static PostedForm open(FormDiva form, Object data) {
        return open(form, data, Locale.ENGLISH);
    }

    static PostedForm open(FormDiva form, Object data, Locale locale) {
        return APPLICATION.call(
                new MockHttpServletRequest(), locale, forms -> PostedForm.of(inUtc(() -> forms.generate(form, data))));
    }

    static <T> Submission<T> bind(FormDiva form, T target, MockHttpServletRequest request, Locale locale) {
        return APPLICATION.call(request, locale, forms -> inUtc(() -> forms.bind(form, target)));
    }

    /** Names and values in turn. */
    static <T> Submission<T> post(FormDiva form, T target, String... pairs) {
        return bind(form, target, request(pairs), Locale.ENGLISH);
    }

    static Submission<Map<String, Object>> post(FormDiva form, String... pairs) {
        return bind(form, new HashMap<>(), request(pairs), Locale.ENGLISH);
    }

    static MockHttpServletRequest request(String... pairs) {
        var request = new MockHttpServletRequest("POST", "/");
        for (int i = 0; i < pairs.length; i += 2) {
            request.addParameter(pairs[i], pairs[i + 1]);
        }
        return request;
    }

    private static <T> T inUtc(Supplier<T> work) {
        LocaleContextHolder.setTimeZone(TimeZone.getTimeZone("UTC"));
        return work.get();
    }

    /** Each as {@code field:code}. */
    static List<String> errors(Submission<?> submission) {
        return submission.errors().getAllErrors().stream()
                .map(error -> (error instanceof FieldError about ? about.getField() + ":" : "") + error.getCode())
                .toList();
    }

    static List<String> messages(Submission<?> submission) {
        return submission.errors().getAllErrors().stream()
                .map(ObjectError::getDefaultMessage)
                .toList();
    }
}
