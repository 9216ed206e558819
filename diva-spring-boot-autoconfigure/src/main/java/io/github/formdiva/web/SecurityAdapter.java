package io.github.formdiva.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Internal: access to the current user, roles and CSRF token, from Spring Security or the servlet container.
 *
 * @param userName null for an anonymous user
 * @param token the CSRF token's parameter name and value, or null
 * @param deny called when access is denied; may throw, so that the security framework sends the response
 */
public record SecurityAdapter(
        Function<HttpServletRequest, @Nullable String> userName,
        BiPredicate<HttpServletRequest, String> hasRole,
        Function<HttpServletRequest, Map.@Nullable Entry<String, String>> token,
        BiConsumer<HttpServletRequest, Exception> deny) {

    /** The servlet container's own users and roles. */
    public static final SecurityAdapter CONTAINER = new SecurityAdapter(
            request -> request.getUserPrincipal() == null
                    ? null
                    : request.getUserPrincipal().getName(),
            HttpServletRequest::isUserInRole,
            request -> null,
            (request, denial) -> {});
}
