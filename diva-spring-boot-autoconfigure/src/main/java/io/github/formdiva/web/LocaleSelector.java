package io.github.formdiva.web;

import io.github.formdiva.i18n.Languages;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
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
 * @param offered the supported locales; empty to accept any
 */
public record LocaleSelector(List<Locale> offered, Locale fallback) {

    /** The resolver's locale if it is offered, else the best offered Accept-Language, else the fallback. */
    public Locale choose(Locale resolved, HttpServletRequest request) {
        if (!resolved.equals(fallback) && resolved.equals(Locale.getDefault()) && hasNoPreference(request)) {
            return fallback;
        } else if (offered.isEmpty()) {
            return resolved;
        }
        Locale match = nearest(resolved);
        if (match == null && request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null) {
            Enumeration<Locale> accepted = request.getLocales();
            while (match == null && accepted.hasMoreElements()) {
                match = nearest(accepted.nextElement());
            }
        }
        return match != null ? match : fallback;
    }

    /** Without Accept-Language, a container returns the server's default locale, which the user did not choose. */
    private static boolean hasNoPreference(HttpServletRequest request) {
        return request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) == null
                && RequestContextUtils.getLocaleResolver(request) instanceof AcceptHeaderLocaleResolver;
    }

    private @Nullable Locale nearest(Locale requested) {
        if (offered.contains(requested)) {
            return requested;
        }
        // A reader of Chinese needs the right script more than the right region.
        Locale written = Languages.ofFile(requested);
        return offered.stream()
                .filter(locale -> locale.getLanguage().equals(requested.getLanguage()))
                .min(Comparator.comparing(
                                (Locale locale) -> !Languages.ofFile(locale).equals(written))
                        .thenComparing(locale -> !locale.getCountry().isEmpty()))
                .orElse(null);
    }
}
