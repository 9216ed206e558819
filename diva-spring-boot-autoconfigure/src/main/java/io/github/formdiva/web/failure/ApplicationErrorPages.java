package io.github.formdiva.web.failure;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpStatus;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Detects the application's own error pages. Boot 4 moved the types, so they are looked up by name. */
record ApplicationErrorPages(ApplicationContext context) {

    private static final List<String> VIEW_RESOLVERS = List.of(
            "org.springframework.boot.webmvc.autoconfigure.error.ErrorViewResolver",
            "org.springframework.boot.autoconfigure.web.servlet.error.ErrorViewResolver");
    private static final List<String> CONTROLLERS = List.of(
            "org.springframework.boot.webmvc.error.ErrorController",
            "org.springframework.boot.web.servlet.error.ErrorController");
    private static final List<String> REGISTRIES = List.of(
            "org.springframework.boot.web.error.ErrorPageRegistry",
            "org.springframework.boot.web.server.ErrorPageRegistry");

    boolean hasOwnController() {
        return beans(CONTROLLERS).anyMatch(controller -> !isBootDefault(controller));
    }

    boolean has(HttpStatus status, HttpServletRequest request) {
        return hasOwnController()
                || hasOwnErrorView()
                || beans(VIEW_RESOLVERS).anyMatch(resolver -> resolves(resolver, status, request))
                || beans(REGISTRIES).anyMatch(registry -> hasErrorPage(registry, status));
    }

    /** Boot's whitelabel view is absent when there is a template {@code error}, or when it is turned off. */
    private boolean hasOwnErrorView() {
        return beans(CONTROLLERS).findAny().isPresent()
                && !(context.containsBean("error") && isBootDefault(context.getBean("error")));
    }

    private boolean resolves(Object resolver, HttpStatus status, HttpServletRequest request) {
        Class<?> type = types(VIEW_RESOLVERS).findFirst().orElseThrow();
        Method resolve =
                ClassUtils.getMethod(type, "resolveErrorView", HttpServletRequest.class, HttpStatus.class, Map.class);

        return ReflectionUtils.invokeMethod(resolve, resolver, request, status, Map.of()) != null;
    }

    private static boolean hasErrorPage(Object registry, HttpStatus status) {
        return property(registry, "errorPages") instanceof Collection<?> pages
                && pages.stream().anyMatch(page -> Objects.equals(property(page, "statusCode"), status.value()));
    }

    private static @Nullable Object property(Object bean, String name) {
        BeanWrapper properties = PropertyAccessorFactory.forBeanPropertyAccess(bean);
        return properties.isReadableProperty(name) ? properties.getPropertyValue(name) : null;
    }

    private static boolean isBootDefault(Object bean) {
        return bean.getClass().getName().startsWith("org.springframework.boot.");
    }

    private Stream<Object> beans(List<String> typeNames) {
        return types(typeNames).flatMap(type -> context.getBeanProvider(type).stream());
    }

    private Stream<Class<?>> types(List<String> names) {
        ClassLoader loader = context.getClassLoader();
        return names.stream()
                .filter(name -> ClassUtils.isPresent(name, loader))
                .map(name -> ClassUtils.resolveClassName(name, loader));
    }

    /** Lets a native image find the types by name. */
    static final class Hints implements RuntimeHintsRegistrar {
        @Override
        public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
            Stream.of(VIEW_RESOLVERS, CONTROLLERS, REGISTRIES)
                    .flatMap(List::stream)
                    .forEach(name -> hints.reflection()
                            .registerTypeIfPresent(loader, name, MemberCategory.INVOKE_PUBLIC_METHODS));
        }
    }
}
