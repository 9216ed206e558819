package io.github.formdiva.web.failure;

import io.github.formdiva.error.UsageException;
import io.github.formdiva.model.WireNames;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ObjectUtils;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.util.WebUtils;

/**
 * Internal: keeps a {@code @ModelAttribute} handler from saving a post that is no save, or is not whole. It acts only
 * where Spring's binder reads the parameters anyway, since asking for one consumes the body.
 */
public final class ModelAttributeGuard implements HandlerMethodArgumentResolver {

    static final String NEEDS_BIND = "form.needs-bind";

    private final HandlerMethodArgumentResolver binder;
    private final Supplier<DivaHandlers> handlers;
    private final Set<String> warned;

    private ModelAttributeGuard(
            HandlerMethodArgumentResolver binder, Supplier<DivaHandlers> handlers, Set<String> warned) {
        this.binder = binder;
        this.handlers = handlers;
        this.warned = warned;
    }

    /** Puts a guard before each of Spring's binders. They stay in the list, where an application may look for them. */
    public static void install(RequestMappingHandlerAdapter adapter, Supplier<DivaHandlers> handlers) {
        Set<String> warned = ConcurrentHashMap.newKeySet();
        List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>();
        for (var resolver : Objects.requireNonNull(adapter.getArgumentResolvers())) {
            if (resolver instanceof ModelAttributeMethodProcessor) {
                resolvers.add(new ModelAttributeGuard(resolver, handlers, warned));
            }
            resolvers.add(resolver);
        }
        adapter.setArgumentResolvers(resolvers);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return binder.supportsParameter(parameter);
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        HttpServletRequest request = web.getNativeRequest(HttpServletRequest.class);
        String name = ModelFactory.getNameForParameter(parameter);
        ModelAttribute annotation = parameter.getParameterAnnotation(ModelAttribute.class);
        if (request == null
                || model == null
                || model.isBindingDisabled(name)
                || (annotation != null && !annotation.binding())
                || request.getDispatcherType() == DispatcherType.ERROR
                || !(request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                        instanceof HandlerMethod handler)) {
            return binder.resolveArgument(parameter, model, web, binders);
        }
        // The parameter may also be one of a method that fills the model.
        boolean isHandlers =
                handler.getMethod().getName().equals(parameter.getExecutable().getName());
        boolean usesDiva = handlers.get().include(handler);
        if (isHandlers && usesDiva) {
            requireWholeSave(request, handler);
        } else if (isHandlers && isFromAButton(action(request))) {
            throw needsBind(handler);
        }
        boolean isStored = model.containsAttribute(name)
                || (request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> path
                        && path.containsKey(name));
        Object value = binder.resolveArgument(parameter, model, web, binders);

        BoundAttribute.note(
                request, new BoundAttribute(handler, name, ObjectUtils.unwrapOptional(value), isStored, warned));
        return value;
    }

    /** Reads the parameters as the binder is about to, so that a refused post fails with the same exception. */
    private static @Nullable String action(HttpServletRequest request) {
        MultipartHttpServletRequest upload = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        if (upload != null) {
            upload.getMultiFileMap();
        }
        return request.getParameter(WireNames.ACTION);
    }

    /** A form may post to a controller that knows nothing of Diva. Its buttons send an action, a space and a name. */
    private static boolean isFromAButton(@Nullable String action) {
        return action != null && action.indexOf(' ') > 0;
    }

    private static void requireWholeSave(HttpServletRequest request, HandlerMethod handler) {
        if (action(request) != null) {
            throw needsBind(handler);
        }
        Truncation cut = Truncation.fromRequestAttribute(request);
        if (cut != null && (cut.isLimit() || Truncation.isRemembered(request))) {
            Failure failure = Failure.of(cut, request);
            FailureFilter.expect(request, failure);
            throw new ResponseStatusException(failure.status());
        }
    }

    private static UsageException needsBind(HandlerMethod handler) {
        return new UsageException(
                NEEDS_BIND,
                "[_1] takes a @ModelAttribute, and would save a request that only asks to update the form."
                        + " Use FormHelper.bind there, and give any other model attribute 'binding = false'",
                handler.getBeanType().getSimpleName() + "."
                        + handler.getMethod().getName());
    }
}
