package io.github.formdiva.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.hierarchicalroles.NullRoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.firewall.FirewalledRequest;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.util.WebUtils;

/** Reads the user, roles and CSRF token from Spring Security, using the same beans as its own access rules. */
public final class SpringSecurity {

    private final Supplier<SecurityContextHolderStrategy> contexts;
    private final Supplier<RoleHierarchy> hierarchy;
    private final Supplier<String> rolePrefix;
    private final Supplier<Optional<RoleFactory>> factory;
    private final AuthenticationTrustResolver trust = new AuthenticationTrustResolverImpl();

    /** The beans are fetched at the first use, since security configuration may depend on anything. */
    public SpringSecurity(BeanFactory beans) {
        this.contexts = SingletonSupplier.of(() -> beans.getBeanProvider(SecurityContextHolderStrategy.class)
                .getIfUnique(SecurityContextHolder::getContextHolderStrategy));
        this.hierarchy = SingletonSupplier.of(
                () -> beans.getBeanProvider(RoleHierarchy.class).getIfUnique(NullRoleHierarchy::new));
        this.rolePrefix = SingletonSupplier.of(() -> beans.getBeanProvider(GrantedAuthorityDefaults.class)
                .getIfUnique(() -> new GrantedAuthorityDefaults("ROLE_"))
                .getRolePrefix());
        this.factory = SingletonSupplier.of(() -> RoleFactory.find(beans));
    }

    /** Null for an anonymous user. Without an {@code Authentication}, falls back to the request's principal. */
    public @Nullable String userName(HttpServletRequest request) {
        Authentication user = contexts.get().getContext().getAuthentication();
        if (user == null) {
            return request.getUserPrincipal() == null
                    ? null
                    : request.getUserPrincipal().getName();
        }
        return trust.isAuthenticated(user) ? user.getName() : null;
    }

    /** As {@code hasRole}, with the application's role prefix and hierarchy. */
    public boolean hasRole(HttpServletRequest request, String role) {
        Authentication user = contexts.get().getContext().getAuthentication();
        if (user == null) {
            return request.isUserInRole(role);
        }
        String prefix = rolePrefix.get();
        String unprefixed = role.startsWith(prefix) ? role.substring(prefix.length()) : role;
        RoleFactory roleFactory = factory.get().orElse(null);
        if (roleFactory != null) {
            return roleFactory.grants(unprefixed, user, request);
        }
        String authority = prefix + unprefixed;
        return user.isAuthenticated()
                && hierarchy.get().getReachableGrantedAuthorities(user.getAuthorities()).stream()
                        .anyMatch(granted -> authority.equals(granted.getAuthority()));
    }

    /** The CSRF parameter's name and value, or null. Reading the token saves it, which may create a session. */
    public Map.@Nullable Entry<String, String> token(HttpServletRequest request) {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token
                ? Map.entry(token.getParameterName(), token.getToken())
                : null;
    }

    /** Throws if a security filter chain is active, so that its entry point or access-denied handler responds. */
    public void deny(HttpServletRequest request, Exception denial) {
        if (WebUtils.getNativeRequest(request, FirewalledRequest.class) != null) {
            throw new AccessDeniedException("Access to the form is denied", denial);
        }
    }
}
