package io.github.formdiva.support;

import java.util.Locale;
import java.util.function.Supplier;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Runs work on this thread as if Spring MVC were serving a request. */
public final class Requests {

    private Requests() {}

    public static <T> T during(MockHttpServletRequest request, Locale locale, Supplier<T> work) {
        return during(request, new MockHttpServletResponse(), locale, work);
    }

    public static <T> T during(
            MockHttpServletRequest request, MockHttpServletResponse response, Locale locale, Supplier<T> work) {
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request, response));
        LocaleContextHolder.setLocale(locale);
        try {
            return work.get();
        } finally {
            RequestContextHolder.resetRequestAttributes();
            LocaleContextHolder.resetLocaleContext();
        }
    }
}
