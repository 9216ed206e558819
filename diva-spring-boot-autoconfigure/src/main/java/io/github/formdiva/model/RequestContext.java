package io.github.formdiva.model;

import io.github.formdiva.html.Html;
import io.github.formdiva.value.TimeZoneSource;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** The user, language and paths of the current request. The defaults apply where there is no request. */
public interface RequestContext extends TimeZoneSource {

    RequestContext NONE = new RequestContext() {};

    /** Null when the definition's own texts are wanted. */
    default @Nullable Locale locale() {
        return null;
    }

    @Override
    default ZoneId zone() {
        return LocaleContextHolder.getTimeZone().toZoneId();
    }

    /** Null for the configured content type. */
    default @Nullable Html html() {
        return null;
    }

    /** Whether the user is one of the names or has one of the {@code @ROLE}s. The list never holds {@code any}. */
    default boolean isAmong(List<String> access) {
        return false;
    }

    /** The CSRF token's parameter name and value. Asking for it may start the session. */
    default Map.@Nullable Entry<String, String> token() {
        return null;
    }

    /** Takes the matches of the search that this request made, for a client that wants no more than those. */
    default void offerMatches(Supplier<String> json) {}

    default String contextPath() {
        return "";
    }

    /** The URL prefix of static files. */
    default String staticPath() {
        return "";
    }

    /** The most bytes that the container takes in one file; negative for no limit, and null outside a request. */
    default @Nullable Long maxFileSize() {
        return null;
    }

    /** The same for a whole request with files. */
    default long maxRequestSize() {
        return -1;
    }

    /** Told of each form that is rendered. */
    default void shows(ShownForm shown) {}

    /** A null list is no restriction. */
    default boolean admits(@Nullable List<String> access) {
        return access == null || access.contains("any") || (!access.isEmpty() && isAmong(access));
    }
}
