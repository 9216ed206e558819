package io.github.formdiva.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Internal: what protects the application.
 *
 * @param userName null for an unknown user
 * @param token the CSRF token's parameter name and value, or null
 * @param deny may throw an exception of its own, in order to answer a denied user itself
 */
public record Guard(
        Function<HttpServletRequest, @Nullable String> userName,
        BiPredicate<HttpServletRequest, String> hasRole,
        Function<HttpServletRequest, Map.@Nullable Entry<String, String>> token,
        BiConsumer<HttpServletRequest, Exception> deny) {

    /** The servlet container's own users and roles. */
    public static final Guard CONTAINER = new Guard(
            request -> request.getUserPrincipal() == null
                    ? null
                    : request.getUserPrincipal().getName(),
            HttpServletRequest::isUserInRole,
            request -> null,
            (request, denial) -> {});
}
