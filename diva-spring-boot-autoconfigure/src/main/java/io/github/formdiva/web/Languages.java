package io.github.formdiva.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Internal: picks the language of a request.
 *
 * @param offered empty when any language will do
 */
public record Languages(List<Locale> offered, Locale fallback) {

    /** What the {@code LocaleResolver} said if it is offered, else the browser's next wish, else the fallback. */
    Locale choose(Locale resolved, HttpServletRequest request) {
        if (!resolved.equals(fallback) && resolved.equals(Locale.getDefault()) && statesNoWish(request)) {
            return fallback;
        } else if (offered.isEmpty()) {
            return resolved;
        }
        Locale match = nearest(resolved);
        if (match == null && request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null) {
            Enumeration<Locale> wishes = request.getLocales();
            while (match == null && wishes.hasMoreElements()) {
                match = nearest(wishes.nextElement());
            }
        }
        return match != null ? match : fallback;
    }

    /** Without the header, a container answers with the server's own locale, which is nobody's choice. */
    private static boolean statesNoWish(HttpServletRequest request) {
        return request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                && RequestContextUtils.getLocaleResolver(request) instanceof AcceptHeaderLocaleResolver;
    }

    private @Nullable Locale nearest(Locale wish) {
        if (offered.contains(wish)) {
            return wish;
        }
        Locale nearest = null;
        for (Locale locale : offered) {
            if (locale.getLanguage().equals(wish.getLanguage())
                    && (nearest == null || locale.getCountry().isEmpty())) {
                nearest = locale;
            }
        }
        return nearest;
    }
}
