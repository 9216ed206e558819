package io.github.formdiva.field;

import io.github.formdiva.html.Html;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;

/** Who a form is rendered or bound for. The defaults are the answers without a request. */
public interface Visit {

    Visit NONE = new Visit() {};

    /** Null when the definition's own texts are wanted. */
    default @Nullable Locale locale() {
        return null;
    }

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

    default String contextPath() {
        return "";
    }

    /** What stands before the address of a static file. */
    default String staticPath() {
        return "";
    }

    /** A null list is no restriction. */
    default boolean admits(@Nullable List<String> access) {
        return access == null || access.contains("any") || (!access.isEmpty() && isAmong(access));
    }
}
