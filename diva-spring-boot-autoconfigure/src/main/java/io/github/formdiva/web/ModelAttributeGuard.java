package io.github.formdiva.web;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.field.WireNames;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Internal: keeps a {@code @ModelAttribute} handler from saving a post that is no save, or is not whole. */
public final class ModelAttributeGuard implements HandlerInterceptor {

    static final String NEEDS_BIND = "form.needs-bind";

    private final ObjectProvider<RequestMappingHandlerAdapter> adapters;
    private final ObjectProvider<FailureAnswers> answers;
    private final Map<Method, Boolean> bindsByMethod = new ConcurrentHashMap<>();

    public ModelAttributeGuard(
            ObjectProvider<RequestMappingHandlerAdapter> adapters, ObjectProvider<FailureAnswers> answers) {
        this.adapters = adapters;
        this.answers = answers;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        // Asking for a parameter consumes the body, so other handlers' requests are not touched.
        if (request.getDispatcherType() == DispatcherType.ERROR
                || !(handler instanceof HandlerMethod method)
                || !bindsByMethod.computeIfAbsent(method.getMethod(), key -> binds(method))) {
            return true;
        }
        if (request.getParameter(WireNames.ACTION) != null) {
            throw new UsageException(
                    NEEDS_BIND,
                    "[_1] takes a @ModelAttribute, and would save a request that only asks to update the form."
                            + " Use FormHelper.bind there, and give any other model attribute 'binding = false'",
                    method.getBeanType().getSimpleName() + "."
                            + method.getMethod().getName());
        }
        Cut cut = Cut.notedOn(request);
        if (cut != null && cut.isLimit()) {
            answers.getObject().send(Failure.of(cut, request), request, response);
            return false;
        }
        return true;
    }

    private boolean binds(HandlerMethod method) {
        return Arrays.stream(method.getMethodParameters()).anyMatch(this::isBound);
    }

    /** A parameter without an annotation is a model attribute when no other resolver wants it. */
    private boolean isBound(MethodParameter parameter) {
        ModelAttribute annotation = parameter.getParameterAnnotation(ModelAttribute.class);
        if (annotation != null) {
            return annotation.binding();
        }
        return adapters.stream()
                .map(RequestMappingHandlerAdapter::getArgumentResolvers)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .filter(ModelAttributeMethodProcessor.class::isInstance)
                .isPresent();
    }
}
