package io.github.formdiva.security;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The application's {@code AuthorizationManagerFactory}, with which Spring Security 7 can add conditions to
 * {@code hasRole}, such as a second factor. Version 6 lacks the type, so it is called by reflection.
 */
record RoleFactory(Object factory, Method hasRole) {

    private static final String TYPE = "org.springframework.security.authorization.AuthorizationManagerFactory";

    /** The bean that {@code authorizeHttpRequests} would use. */
    static Optional<RoleFactory> find(BeanFactory beans) {
        ClassLoader loader = AuthorizationManager.class.getClassLoader();
        if (!ClassUtils.isPresent(TYPE, loader)) {
            return Optional.empty();
        }
        Class<?> type = ClassUtils.resolveClassName(TYPE, loader);
        return Stream.of(RequestAuthorizationContext.class, Object.class)
                .map(context -> ResolvableType.forClassWithGenerics(type, context))
                .flatMap(generic ->
                        Stream.ofNullable(beans.getBeanProvider(generic).getIfUnique()))
                .findFirst()
                .map(bean -> new RoleFactory(bean, ClassUtils.getMethod(type, "hasRole", String.class)));
    }

    @SuppressWarnings("unchecked") // find() asked for a factory that takes this context
    boolean grants(String role, Authentication user, HttpServletRequest request) {
        AuthorizationManager<RequestAuthorizationContext> rule = (AuthorizationManager<RequestAuthorizationContext>)
                Objects.requireNonNull(ReflectionUtils.invokeMethod(hasRole, factory, role));
        AuthorizationResult result = rule.authorize(() -> user, new RequestAuthorizationContext(request));
        return result != null && result.isGranted();
    }
}
