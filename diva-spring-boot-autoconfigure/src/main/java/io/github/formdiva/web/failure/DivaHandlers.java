package io.github.formdiva.web.failure;

import io.github.formdiva.DivaForms;
import io.github.formdiva.FormDiva;
import io.github.formdiva.Submission;
import io.github.formdiva.web.FormHelper;
import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import java.io.Reader;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Internal: tells the handlers that use Diva from the application's others, whose answers must not change. It goes by
 * their code, since a post can fail before its handler has ever run.
 */
public final class DivaHandlers {

    private static final List<Class<?>> API =
            List.of(FormHelper.class, FormDiva.class, DivaForms.class, Submission.class);
    private static final List<Class<?>> RAW_BODIES = List.of(InputStream.class, Reader.class, HttpEntity.class);

    private final ApplicationContext context;
    private final Map<List<Object>, Boolean> verdicts = new ConcurrentHashMap<>();

    public DivaHandlers(ApplicationContext context) {
        this.context = context;
    }

    /** Whether the request has reached such a handler, or is on its way to one. Its body is not touched. */
    boolean serve(HttpServletRequest request) {
        Object handler = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
        return Truncation.isMarked(request)
                || (handler != null
                        ? include(handler)
                        : HandlerLookup.candidates(context, request).stream().anyMatch(this::include));
    }

    public boolean include(Object handler) {
        if (handler instanceof HandlerMethod method) {
            return verdicts.computeIfAbsent(List.of(method.getBeanType(), method.getMethod()), key -> usesDiva(method));
        }
        return verdicts.computeIfAbsent(
                List.of(handler.getClass()),
                key -> !divaFields(handler.getClass()).isEmpty());
    }

    private boolean usesDiva(HandlerMethod handler) {
        Set<String> fields = divaFields(handler.getBeanType());
        // Such a handler may only save, and leave showing the form to its neighbour.
        if (!fields.isEmpty() && takesAForm(handler)) {
            return true;
        }
        Set<String> names = HandlerCode.namesIn(handler.getBeanType(), handler.getMethod());
        if (names == null) {
            return !fields.isEmpty();
        }
        return fields.stream().anyMatch(names::contains)
                || API.stream().map(Class::getName).anyMatch(names::contains);
    }

    private Set<String> divaFields(Class<?> type) {
        return fields(type).stream()
                .filter(field -> holds(field, type, API, new HashSet<>()))
                .map(Field::getName)
                .collect(Collectors.toSet());
    }

    private boolean holds(Field field, Class<?> owner, List<Class<?>> wanted, Set<Object> seen) {
        try {
            return holds(ResolvableType.forField(field, owner), wanted, seen);
        } catch (TypeNotPresentException | LinkageError | IllegalStateException absent) {
            // A library's bean may name a class of an optional dependency.
            return false;
        }
    }

    /** Behind another object only the helper counts, since a form alone may be for a mail. */
    private boolean holds(ResolvableType type, List<Class<?>> wanted, Set<Object> seen) {
        Class<?> raw = type.toClass();
        if (wanted.stream().anyMatch(api -> api.isAssignableFrom(raw))) {
            return true;
        } else if (!seen.add(type.toString())) {
            return false;
        } else if (Stream.of(type.getGenerics()).anyMatch(argument -> holds(argument, wanted, seen))) {
            return true;
        }
        if (raw.getName().startsWith("java.")) {
            return false;
        }
        String[] beans = context.getBeanNamesForType(raw, true, false);
        if (beans.length == 0) {
            // A wrapper that the controller has made itself.
            return fields(raw).stream().anyMatch(field -> holds(field, raw, List.of(FormHelper.class), seen));
        }
        return Stream.of(beans)
                .map(name -> context.getType(name, false))
                .filter(Objects::nonNull)
                .anyMatch(bean ->
                        fields(bean).stream().anyMatch(field -> holds(field, bean, List.of(FormHelper.class), seen)));
    }

    private static List<Field> fields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        ReflectionUtils.doWithFields(type, fields::add);
        return fields;
    }

    private boolean takesAForm(HandlerMethod handler) {
        List<MethodParameter> parameters = List.of(handler.getMethodParameters());
        return parameters.stream().noneMatch(DivaHandlers::isRawBody)
                && parameters.stream().anyMatch(this::isModelAttribute);
    }

    private static boolean isRawBody(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                || RAW_BODIES.stream().anyMatch(type -> type.isAssignableFrom(parameter.getParameterType()));
    }

    /** A parameter without an annotation is a model attribute when no other resolver wants it. */
    private boolean isModelAttribute(MethodParameter parameter) {
        return context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
                .map(RequestMappingHandlerAdapter::getArgumentResolvers)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .filter(ModelAttributeGuard.class::isInstance)
                .isPresent();
    }
}
